# readdir gives one name or the rest, includes the dots, and sets $_ in a while.
# features: opendir, readdir, rewinddir, closedir
open my $out, '>', $_ or die $! for 0, 'b';
opendir my $folder, '.' or die $!;
my @names;
push @names, $_ while readdir $folder;
print join(' ', sort @names), ' ', readdir($folder) // 'undef', "\n";
rewinddir $folder;
readdir $folder;
print scalar(() = readdir $folder), closedir $folder, "\n";
