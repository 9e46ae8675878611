# O_EXCL creates a file only once, and does not follow a dangling link.
# features: sysopen, O_*, Fcntl, symlink
use Fcntl;
symlink 'target', 'link';
print sysopen(my $file, $_, O_WRONLY | O_CREAT | O_EXCL) ? "created\n" : "$!\n" for 'new', 'new', 'link';
