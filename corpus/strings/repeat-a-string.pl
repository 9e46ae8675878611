# x repeats a string; a count below one gives nothing.
# features: x
use warnings;
print join('|', 'ab' x 3, 'ab' x 0, 'ab' x 2.9, 12 x '2', '' x 1e9), "\n";
print '[', 'ab' x $_, "]\n" for -1, 9**9**9;
my $rule = '-';
$rule x= 4;
print "$rule\n";
