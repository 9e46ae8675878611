# croak names the caller outside the package, and confess lists the calls with their arguments.
# features: Carp, caller
# requires: Carp
package Library;
use Carp qw(carp croak confess);
sub refuse { croak 'refused' }
sub grumble { carp 'grumbled' }
sub trace { confess 'traced' }
package main;
sub outer { Library::trace('text', 1.5, undef, "tab\t", 'x' x 100, qr/a/) }
Library::grumble();
eval { Library::refuse() };
print $@;
eval { outer(1) };
print $@;
