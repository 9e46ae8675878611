# opendir fails for a file, and the other functions warn about a handle that is not open.
# features: opendir, readdir, telldir, seekdir, rewinddir, closedir, $!
use warnings;
opendir FOLDER, $_ or print "$!\n" for 'missing', $0;
print join(' ', map { $_ // 'undef' } scalar readdir FOLDER, telldir FOLDER, seekdir(FOLDER, 0), rewinddir FOLDER, closedir FOLDER), "\n";
