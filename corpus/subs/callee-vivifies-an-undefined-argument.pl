# Dereferencing $_[0] makes the caller's variable a reference.
# features: my
use strict;
use warnings;

sub store { $_[0]{key} = 1; return }
for (1 .. 3) {
    my $hash;
    store($hash);
    print ref $hash, "\n";
}
