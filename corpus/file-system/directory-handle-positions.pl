# A directory can be read, rewound and returned to.
# features: opendir, readdir, telldir, seekdir, rewinddir, closedir
use strict;
use warnings;

mkdir $_ for qw(d d/a d/b d/c);
opendir my $dh, 'd' or die $!;
print join(' ', sort readdir $dh), "\n";
print readdir($dh) // 'undef', "\n";
rewinddir $dh;
readdir $dh for 1, 2;
my $position = telldir $dh;
my $third    = readdir $dh;
seekdir $dh, $position;
print $third eq readdir $dh ? "same entry\n" : "another entry\n";
print closedir($dh), closedir($dh) // 'undef', "\n";
print opendir($dh, 'missing') // "$!", "\n";
