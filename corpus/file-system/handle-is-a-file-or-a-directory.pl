# One handle cannot be open as a file and as a directory at once.
# features: opendir, open, barewords
opendir BOTH, '.' or die $!;
eval { open BOTH, '<', $0 };
print $@;
closedir BOTH;
open BOTH, '<', $0 or die $!;
eval { opendir BOTH, '.' };
print $@;
