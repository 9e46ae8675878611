# Localising an element of a stash replaces a sub for a while.
# features: local, packages
use strict;
use warnings;

sub name {'original'}
{
    no warnings 'redefine';
    local $main::{name} = sub {'replacement'};
    print name(), "\n";
}
print name(), "\n";
