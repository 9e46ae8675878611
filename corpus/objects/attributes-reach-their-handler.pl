# Unknown attributes go to MODIFY_CODE_ATTRIBUTES.
# features: packages
use strict;
use warnings;

use attributes ();
sub MODIFY_CODE_ATTRIBUTES { my ($package, undef, @names) = @_; print "$package: @names\n"; return grep {/Bad/} @names }
sub routed : Path(/a b) : Public : method { }
print join(' ', attributes::get(\&routed)), "\n";
eval 'sub refused : Bad { }';
print $@ =~ s/\(eval \d+\)/(eval)/gr;
