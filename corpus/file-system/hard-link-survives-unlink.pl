# A second name keeps a file alive, and link refuses to replace a name or link a directory.
# features: link, unlink, $!
open my $out, '>', 'first' or die $!;
syswrite $out, 'kept';
mkdir 'folder';
print link('first', 'second'), unlink('first'), ' ', -s 'second', "\n";
link $$_[0], $$_[1] or print "$!\n" for ['second', 'folder'], ['missing', 'new'], ['folder', 'new'];
