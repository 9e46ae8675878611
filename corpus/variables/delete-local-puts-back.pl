# `delete local` removes an element until the scope ends.
# features: local, delete
use strict;
use warnings;

my %hash = (key => 'value');
{
    my $taken = delete local $hash{key};
    print "$taken ", scalar keys %hash, "\n";
}
print "$hash{key}\n";
