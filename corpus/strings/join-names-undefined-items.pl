# join warns of each undefined item, and of an undefined separator.
# features: join
use warnings;
my @fields = ('a', undef, 'c');
my $separator;
print join(':', @fields), "\n";
print join($separator, @fields[0, 2]), "\n";
