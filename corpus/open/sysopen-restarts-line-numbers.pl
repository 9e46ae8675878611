# sysopen on an open handle resets $., which open does not.
# features: sysopen, open, $.
open my $in, '<', $0 or die $!;
<$in>;
open $in, '<', $0 or die $!;
print "$. ";
sysopen $in, $0, 0 or die $!;
print "$.\n";
