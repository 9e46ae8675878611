# Counts the eight-queens solutions with local hash elements as the undo log.
use strict;
use warnings;

our (%column, %rising, %falling);
sub place {
    my $row = shift;
    return 1 if $row == 8;
    my $count = 0;
    for my $at (grep { !$column{$_} && !$rising{ $row + $_ } && !$falling{ $row - $_ } } 0 .. 7) {
        local ($column{$at}, $rising{ $row + $at }, $falling{ $row - $at }) = (1) x 3;
        $count += place($row + 1);
    }
    return $count;
}
print place(0), ' ', scalar %column, "\n";
