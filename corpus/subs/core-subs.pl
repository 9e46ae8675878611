# Builtins can be called through references, and aliased under other names.
# features: lc, push, caller
use strict;
use warnings;

my $lower = \&CORE::lc;
print $lower->('ABC'), "\n";
my @items;
&CORE::push(\@items, 1, 2);
print "@items\n";
BEGIN { *size = \&CORE::length }
print size('four'), "\n";
eval { $lower->(1, 2) };
print $@;
eval { &CORE::push({}, 1) };
print $@;
