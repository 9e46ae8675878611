# strict refuses symbolic references and undefined ones.
# features: strict, eval
use strict;
use warnings;

my ($name, $nothing) = ('name');
for my $attempt (sub {@$name}, sub {$$name}, sub { $name->() }, sub { my @copy = @$nothing }, sub { %{ [] } }) {
    eval { $attempt->() };
    print $@;
}
