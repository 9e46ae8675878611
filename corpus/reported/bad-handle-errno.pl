# Operations on closed and wrong-way handles fail with the right errno.
# features: read, chmod, binmode, close, chdir, opendir, closedir, $!
use strict; use warnings;
no warnings qw(io closed unopened);
sub try { my ($name, $code) = @_; $! = 0; my $r = $code->(); print "$name: ", $r ? 'true' : (defined $r ? 'false' : 'undef') . ' errno=' . ($! + 0), "\n" }
my ($dir, $file) = ('case14.d', 'case14.d/f');
mkdir $dir or die $!;
open my $fh, '>', $file or die $!;
try 'read on writer', sub { read $fh, my $buf, 1 };
try 'chmod by handle', sub { chmod 0600, $fh };
close $fh;
try 'binmode closed', sub { binmode $fh };
try 'close twice', sub { close $fh };
opendir my $here, '.' or die $!;
opendir my $dh, $dir or die $!;
try 'chdir by handle', sub { chdir $dh and -e 'f' };
chdir $here or die $!;
closedir $dh;
try 'closedir twice', sub { closedir $dh };
unlink $file; rmdir $dir;
