# A short list is sorted with the same comparisons as in perl, and undef warns at each of them.
# features: sort

use warnings;
for my $length (2, 3, 5, 8, 13, 16) {
    my @seen;
    my @sorted = sort { push @seen, "$a:$b"; $a <=> $b } map { $_ * 7 % 11 } 1 .. $length;
    print "@seen\n";
}
my @values = (3, undef, 1, undef);
my $missing;
my @sorted = sort { $a <=> $b } grep { 1 } @values, $missing;
@sorted = sort $values[-1], 'a';
@values = ('b', 'a');
$#values = 4;
@values = sort @values;
print "@values\n";
