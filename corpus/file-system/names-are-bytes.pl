# A name need not be UTF-8, and a character string is used as its UTF-8.
# features: mkdir, readdir, glob
use strict;
use warnings;

mkdir $_ or die $! for 'd', "d/\xff\xfe", "d/\x{263a}";
opendir my $dh, 'd' or die $!;
printf "%vx\n", $_ for sort(readdir $dh), glob 'd/*';
rmdir for glob 'd/*';
