# Pod::Escapes resolves names and numbers in each base.
# requires: Pod::Escapes
use strict;
use warnings;

use Pod::Escapes 'e2charnum';
print join(' ', map { e2charnum($_) // 'undef' } qw(lt eacute 0x263a 075 65 nonsense)), "\n";
