# mkdir makes one level, ignores trailing slashes, and rmdir refuses what is not an empty directory.
# features: mkdir, rmdir, $!
print mkdir($_) ? "made $_\n" : "$_: $!\n" for 'a/b', 'a//', 'a/b', 'a', '';
open my $out, '>', 'file' or die $!;
print rmdir($_) ? "removed $_\n" : "$_: $!\n" for 'a', 'file', 'a/b/.', 'a/b', 'a';
