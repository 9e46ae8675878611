# File::GlobMapper maps wildcards to numbered parts.
# requires: File::GlobMapper
use strict;
use warnings;

use File::GlobMapper;
for (qw(a.tar.gz b.tar.gz c.txt)) { open my $out, '>', $_ or die $! }
print "@$_\n" for @{ File::GlobMapper::globmap('*.tar.gz', '#1.tgz') };
