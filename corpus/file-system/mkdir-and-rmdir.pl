# `mkdir` obeys the umask, and `rmdir` needs an empty directory.
# features: mkdir, rmdir, umask
use strict;
use warnings;

umask 027;
printf "%o\n", umask;
print mkdir('outer'), mkdir('outer/inner/', 0711), mkdir('outer'), " $!\n";
printf "%o\n", (stat)[2] & 0777 for 'outer', 'outer/inner';
print rmdir('outer'), " $!\n";
print rmdir('outer/inner'), rmdir('outer'), "\n";
