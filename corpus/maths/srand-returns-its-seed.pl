# srand gives back the seed, which is true even when it is zero.
# features: srand
print join('|', srand(7), srand(0), srand(-7), srand(7.9)), "\n";
my $seed = srand;
my $first = rand;
srand $seed;
print $first == rand() ? "repeats\n" : "differs\n";
