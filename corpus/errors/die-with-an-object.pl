# An object passes through die untouched, and a bare die propagates it.
# features: die, eval, $@
use strict;
use warnings;

sub Failure::PROPAGATE { my ($self, undef, $line) = @_; return bless { %$self, line => $line }, 'Failure' }
eval {
    eval { die bless { code => 42 }, 'Failure' };
    die;
};
print ref $@, " $@->{code} $@->{line}\n";
