# truncate takes a name or a handle, pads with NULs, and leaves the position alone.
# features: truncate, tell, -s
open my $file, '+>', 'data' or die $!;
print $file 'abcdef';
truncate $file, 2;
print -s 'data', ' ', tell $file, "\n";
truncate 'data', 4;
seek $file, 0, 0;
print unpack('H*', <$file>), "\n";
truncate $$_[0], $$_[1] or print "$!\n" for ['missing', 0], ['data', -1];
