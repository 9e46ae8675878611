# After `undef %Package::` its objects belong to __ANON__.
# features: undef, packages
use strict;
use warnings;

my $object = bless [], 'Gone';
undef %Gone::;
print ref $object, "\n";
eval { $object->method };
print $@;
