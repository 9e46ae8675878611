# Under a fixed pattern, a replacement that is one variable is warned of as part of the s/// itself.
# features: s///
use warnings;
our ($global, %table);
my ($lexical, $any) = (undef, '.');
(my $first = 'ab') =~ s/(x)?./$1/g;
(my $second = 'a') =~ s/./$global/e;
(my $third = 'a') =~ s/$any/$lexical/;
(my $fourth = 'a') =~ s/./$table{key}/;
