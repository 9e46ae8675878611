# A whole number that was computed or used as a float adds to a large float exactly, where an integer does not.
use warnings;
no warnings 'numeric';

my ($integer, $float, $printed, $text, $digits) = (1, 1.0, 1, 'a', ' 42');
my @mixed = (2, 2.0);
my $shown = sprintf '%.3f', $printed;
$text += 1;
print join(' ', $integer + 1e16, $float + 1e16, $printed + 1e16, $text + 1e16), "\n";
print join(' ', $mixed[0] + 1e16, $mixed[-1] + 1e16, ('b' + 1) + (9007199254740992 + 'c')), "\n";
print $digits += exp $digits, "\n";
my ($down, $up) = (4.0, 4.0);
$down--;
$up++;
$float *= 1;
print join(' ', $down + 1e16, $up + 1e16, $float + 1e16, $down**-0 + 1e16), "\n";
print scalar(() = (1.0)), "\n";
my @none;
print join(q( ), 1e16 + @none, 1e16 + (@none ? 2 : 1.0)), "\n";
my ($one, $round) = (1, 1e15);
print join(' ', -$one + ($one + 1e16), 0.5 < 1 <= $round, $round, grep { $_ > 1 } '0.0', 1e15), "\n";
print 1e16 + grep({ $_ } @none), " ", 1e16 + grep({ $_ } 0), "\n";
