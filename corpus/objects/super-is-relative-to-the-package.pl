# SUPER looks above the package that the call is written in.
# features: packages
use strict;
use warnings;

package Base;
sub describe { return 'base of ' . ref shift }
package Middle;
our @ISA = ('Base');
sub describe { return 'middle, ' . shift->SUPER::describe() }
package main;
@Leaf::ISA = ('Middle');
print bless([], 'Leaf')->describe, "\n";
