# Freeing a list of a million links overflows nothing.
# features: undef
use strict;
use warnings;

sub Tail::DESTROY { print "reached the tail\n" }
my $list = bless [], 'Tail';
$list = [$list] for 1 .. 1_000_000;
undef $list;
print "done\n";
