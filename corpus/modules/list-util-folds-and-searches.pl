# List::Util's folds and searches, on full and empty lists.
use List::Util qw(sum sum0 product min max minstr maxstr reduce reductions first any all none notall);
for my $list ([3, '10', 2.5], []) {
    print join('|', map { $_ // 'undef' } sum(@$list), sum0(@$list), product(@$list), min(@$list), max(@$list), minstr(@$list), maxstr(@$list)), "\n";
    print join('|', map { $_ // 'undef' } scalar(reduce { "($a $b)" } @$list), first { $_ > 5 } @$list), "\n";
    print join('|', (any { $_ > 5 } @$list), (all { $_ > 5 } @$list), (none { $_ > 5 } @$list), (notall { $_ > 5 } @$list), reductions { $a + $b } @$list), "\n";
}
