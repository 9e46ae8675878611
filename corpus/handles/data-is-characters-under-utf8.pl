# Under use utf8, DATA is read as characters.
# features: DATA, :utf8, length
use utf8;
chomp(my $word = <DATA>);
print length $word, "\n";
__END__
naïve
