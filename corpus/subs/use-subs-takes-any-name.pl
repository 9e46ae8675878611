# Unlike `use vars`, `use subs` does not check its names.
use strict;
use subs qw(&odd($) plain);
print exists &{'&odd($)'} ? "declared\n" : "missing\n";
print plain 2;
sub plain { "called with @_\n" }
