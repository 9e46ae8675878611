# umask gives the old mask, and takes its bits away from new files and directories.
# features: umask, mkdir, sysopen, stat
umask 027;
mkdir 'default';
mkdir 'asked', 0711;
open my $out, '>', 'file' or die $!;
printf "%s %o\n", $_, (stat)[2] & 0777 for qw(default asked file);
printf "%o %o\n", umask(0), umask;
