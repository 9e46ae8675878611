# AUTOLOAD gets the full name of what was called.
# features: packages
use strict;
use warnings;

package Any;
our $AUTOLOAD;
sub AUTOLOAD { return "$AUTOLOAD(@_)" }
package Heir;
our @ISA = ('Any');
package main;
print Any::missing(1), "\n", Heir->method(2), "\n";
eval { Heir::function() };
print $@;
