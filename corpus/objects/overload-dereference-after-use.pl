# Overloaded dereferencing takes effect in code that has already run.
# features: bless
use strict;
use warnings;

my $object = bless { size => 1 }, 'Late';
sub size { return $_[0]{size} }
print size($object), "\n" for 1 .. 2;
eval q{ package Late; use overload '%{}' => sub { +{ size => 2 } }; 1 } or die $@;
print size($object), "\n";
