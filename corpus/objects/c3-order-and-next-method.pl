# C3 visits a shared base last.
# features: packages
use strict;
use warnings;

use mro;
sub Top::path   {'top'}
sub Left::path  { 'left ' . $_[0]->next::method }
sub Right::path { 'right ' . $_[0]->next::method }
@Left::ISA = @Right::ISA = ('Top');
@Bottom::ISA = qw(Left Right);
print "@{ mro::get_linear_isa('Bottom') }\n";
mro::set_mro('Bottom', 'c3');
print Bottom->path, "\n";
