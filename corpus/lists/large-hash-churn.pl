# A large hash stays right through many insertions and deletions.
# features: keys, delete, exists
use strict;
use warnings;

my %hash;
for my $step (1 .. 30_000) {
    $hash{ $step * 7919 % 5003 }++;
    delete $hash{ $step * 31 % 5003 };
}
my $total = 0;
$total += $_ * $hash{$_} for keys %hash;
print scalar keys %hash, " $total ", scalar(grep { exists $hash{$_} } 0 .. 99), "\n";
