# Symbol makes anonymous handles and qualifies names.
# requires: Symbol
use strict;
use warnings;

use Symbol;
my $handle = gensym;
open $handle, '<', \"text\n" or die $!;
print ref $handle, ' ', scalar <$handle>;
print join(' ', qualify('x'), qualify('x', 'Other'), qualify('STDIN', 'Other'), *{ qualify_to_ref('y') }), "\n";
