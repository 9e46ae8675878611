# A name with a NUL inside fails with a warning instead of naming another file.
# features: open, sysopen, unlink, -e, $!
use warnings;
open my $out, '>', 'safe' or die $!;
open my $in, '<', "safe\0.txt" or print "open: $!\n";
sysopen $in, "safe\0.txt", 0 or print "sysopen: $!\n";
print -e "safe\0.txt" ? 'exists' : 'missing', ' ', unlink("safe\0.txt"), "\n";
