# File::Compare tells equal, different and missing files apart.
# requires: File::Compare
use strict;
use warnings;

use File::Compare qw(compare compare_text);
for ([ a => "x\n" ], [ b => "x\n" ], [ c => "X\n" ]) { open my $out, '>', $_->[0] or die $!; print $out $_->[1] }
print join(' ', compare('a', 'b'), compare('a', 'c'), compare('a', 'none'), compare_text('a', 'c', sub { lc $_[0] ne lc $_[1] })), "\n";
