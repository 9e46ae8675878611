# An element that cannot be created dies before the concatenation that is assigned to it can warn.
use warnings;
my (@empty, $nothing);
eval { $empty[-1] = $nothing . 1; 1 } or print $@;
eval { $empty[-1] = "<$nothing>"; 1 } or print $@;
eval { $empty[-1] = "$nothing"; 1 } or print $@;
