# map, grep and a sort block create the elements that they are given; reverse, a plain sort and substr do not.
# features: map, grep, sort, reverse, substr

use warnings;
no warnings 'uninitialized';
sub take { my @copies = @_ }
my %hash;
take(reverse @hash{qw(reverse slice)});
take(sort @hash{qw(sort slice)});
take(substr $hash{substr}, 0);
take(grep { 1 } $hash{grep});
take(map { 1 } $hash{map});
take(sort { lc $a cmp lc $b } $hash{block}, 1);
print join(' ', sort keys %hash), "\n";
