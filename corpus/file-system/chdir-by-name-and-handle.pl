# `chdir` takes a name or a handle, and defaults to HOME.
# features: chdir, opendir
use strict;
use warnings;

mkdir $_ for qw(inner inner/mark);
opendir my $start, '.' or die $!;
print chdir('inner'), -d 'mark', chdir($start), -d 'inner', "\n";
print chdir('missing'), " $!\n";
$ENV{HOME} = 'inner';
print chdir(), -d 'mark', "\n";
