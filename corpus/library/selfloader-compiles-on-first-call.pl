# SelfLoader compiles subs from DATA when they are first called.
# requires: SelfLoader
use strict;
use warnings;

package Lazy;
use SelfLoader;
print Lazy::triple(4), ' ', Lazy->can('unused') ? "loaded\n" : "waiting\n";
__DATA__
sub triple { 3 * shift }
sub unused { 1 }
