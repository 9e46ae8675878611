# sysread pads the buffer with NULs up to its offset, and counts a negative one from the end.
# features: sysread, with offsets
open my $in, '<', $0 or die $!;
my $buffer = 'ab';
sysread $in, $buffer, 2, 4;
print unpack('H*', $buffer), "\n";
sysread $in, $buffer, 3, -5;
print "$buffer\n";
eval { sysread $in, $buffer, 1, -9 };
print $@;
