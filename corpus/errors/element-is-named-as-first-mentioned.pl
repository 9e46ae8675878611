# Where an operator's operands spell one element in two ways, warnings use the first.
use warnings;

my @gap = (undef);
print join($gap[-1], @gap), scalar(reverse $gap[-1], @gap), scalar(reverse @gap, $gap[-1]), "\n";
print $gap[-1] . '-' . $gap[0], ($gap[0] || 1 ? $gap[0] : 0) + $gap[-1], "\n";
my ($known, @three) = (1, 1 .. 3);
print -1 < undef() <= scalar(@three), -1 < undef() <= abs($known + 1), "\n";
my $count = sub { my @copy = @_ };
$count->(undef, substr(undef, 1));
print -1 < $three[9] <= $three[9], map({ join exp $gap[-1], @gap } 1), "\n";
my @short = (1); $short[1] .= "$short[-1]$known";
