# A constant that is no number warns only the first time, as a function's argument or through a branch too.
use warnings;

for my $turn (1, 2) {
    print join(' ', sprintf('%g', '3a'), chr '65b', substr('abcd', '1c'), 'x' x '2d'), "\n";
    print join(' ', ($turn ? '4e' : 0) + 1, ($turn && '5f') * 2, ('6g', 1)[0] - 1, do { '7h' } + 1), "\n";
}
