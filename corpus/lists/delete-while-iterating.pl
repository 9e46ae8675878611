# Deleting the key that each just gave is safe.
# features: each, delete
use strict;
use warnings;

my %hash = map { $_ => $_ } 1 .. 200;
my $visited = 0;
while (my ($key, $value) = each %hash) {
    $visited++;
    delete $hash{$key} if $value % 4;
}
print "$visited ", scalar keys %hash, "\n";
