# A list slice, `reverse` and `grep` pass on the very scalar, which is named, marked and read as itself.
use warnings;

my ($missing, @bits);
my @words = ('one', 'two', '12');
print join($missing, $missing, reverse $missing), "\n";
print scalar(($words[0], 1)[0]) + $words[0], $words[0] + 1, "\n";
print 0 & scalar((@words[0, 2])[1]), $words[2] | '1', "\n";
$bits[0] &= scalar(($bits[0])[0]);
my $copy = [grep { !/a/ } substr $missing, 1];
print join('-', sort { lc $a cmp lc $b } substr($missing, 1), 1), "\n";
print scalar(() = grep { !$_ } substr 'a', 5), "\n";
print 1 + (0 + @words ? ($missing, 1)[0] : 1), "\n";
my @holes;
$holes[2] *= scalar(($holes[-1], $holes[1])[1]);
print scalar(grep { $_ == 0 } scalar((map { $_ } $missing)[0])), "\n";
