# unlink counts the names that it removed, defaults to $_, and leaves directories.
# features: unlink, $!
open my $out, '>', $_ or die $! for qw(a b c);
mkdir 'folder';
print unlink(qw(a missing b)), ' ', unlink('folder'), " $!\n";
print unlink, "\n" for 'c';
