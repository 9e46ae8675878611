# A closure keeps what it captures alive.
# features: bless, my
use strict;
use warnings;

sub Noisy::DESTROY { print "destroy\n" }
my $closure = do { my $object = bless [], 'Noisy'; sub {$object} };
print "closure alive\n";
undef $closure;
print "closure gone\n";
