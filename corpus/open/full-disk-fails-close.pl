# A write that cannot be stored makes `close`, or an unbuffered `print`, fail.
# features: close, print, $!, $|
use strict;
use warnings;

open my $fh, '>', '/dev/full' or die $!;
print print($fh 'buffered') ? "print succeeds\n" : "print: $!\n";
print close($fh) ? "close succeeds\n" : "close: $!\n";
open $fh, '>', '/dev/full' or die $!;
print print($fh 'x' x 10_000) ? "print succeeds\n" : "print: $!\n";
print close($fh) ? "close succeeds\n" : "close: $!\n";
{
    open my $dropped, '>', '/dev/full' or die $!;
    print $dropped 'lost';
}
print "end\n";
