# copy and move work on names, directories and handles, and fail with $! set.
# features: File::Copy, $!
# requires: File::Copy
use File::Copy qw(copy move);
open my $out, '>', 'original' or die $!;
print $out "content\n";
close $out;
mkdir 'folder';
print join(' ', copy('original', 'folder'), move('original', 'renamed'), map { -s || 'none' } qw(original renamed folder/original)), "\n";
$| = 1;
copy('renamed', \*STDOUT);
copy('missing', 'anywhere') or print "$!\n";
