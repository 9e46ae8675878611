# Testing a closed or unopened handle warns and sets EBADF.
# features: handles and _, closed and never-opened handles, -f, -t
use warnings;
open FILE, '<', $0 or die $!;
close FILE;
print -f FILE // "$!", ' ', -t FILE // 'undef', "\n";
print -T FILE // "$!", "\n";
