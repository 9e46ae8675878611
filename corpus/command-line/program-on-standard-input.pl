# With no program named, it is read from standard input.
# features: a program on standard input, $0, DATA

open my $perl, '|-', $^X, '-', 'argument' or die $!;
print $perl qq(print "\$0 \@ARGV ", <DATA>;\n__END__\nrest\n);
close $perl;
