# Only descriptors up to `$^F` survive `exec`, under their own numbers.
# features: system, fileno, open
use strict;
use warnings;

open my $private, '>', 'private' or die $!;
$^F = 9;
open my $public, '>', 'public' or die $!;
system 'sh', '-c', "exec 2>/dev/null; echo shared >&$_" for fileno $private, fileno $public;
print -s 'private' || 0, ' ', -s 'public', "\n";
