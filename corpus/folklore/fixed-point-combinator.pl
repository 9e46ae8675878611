# Recurses without naming the sub.
use strict;
use warnings;

my $fix = sub { my $step = shift; sub { $_[0]->($_[0]) }->(sub { my $self = shift; $step->(sub { $self->($self)->(@_) }) }) };
print $fix->(sub { my $again = shift; sub { $_[0] ? $_[0] * $again->($_[0] - 1) : 1 } })->($_), "\n" for 5, 20, 21;
