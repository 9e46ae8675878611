# Each `glob` in the source keeps its own place in its names.
# features: glob
use strict;
use warnings;

for (1 .. 4) {
    print join(' ', map { $_ // 'undef' } scalar(<{a,b}>), scalar(<{x,y,z}>)), "\n";
}
