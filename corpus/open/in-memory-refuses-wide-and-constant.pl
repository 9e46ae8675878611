# An in-memory file needs bytes, and a variable that can be written if it is for writing.
# features: in-memory files, $!
use warnings;
open my $in, '<', \"\x{100}" or print "wide: $!\n";
eval { open my $out, '>', \'constant' } or print "constant: $@";
open $in, '<', \'constant' or die $!;
print <$in>, "\n";
