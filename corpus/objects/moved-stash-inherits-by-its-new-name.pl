# A package that is moved keeps its name, but inheritance follows the move.
# features: packages
use strict;
use warnings;

use mro;
no warnings 'once';
@Old::ISA = ('Base');
*New::    = *Old::;
delete $::{'Old::'};
print "@{ mro::get_isarev('Base') } ", ref bless([], 'New'), "\n";
