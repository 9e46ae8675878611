# What an lvalue sub may not return to an assignment.
# features: eval, $@
use strict;
use warnings;

sub empty : lvalue { }
sub constant : lvalue {1}
sub ordinary {1}
my $code = \&ordinary;
for my $attempt (sub { empty = 1 }, sub { constant = 1 }, sub { $code->() = 1 }) {
    eval { $attempt->() };
    print $@;
}
