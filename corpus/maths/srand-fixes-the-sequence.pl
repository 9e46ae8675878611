# A seed gives the same numbers on every perl.
# features: rand, srand
for my $seed (1, 42, 4294967295) {
    srand $seed;
    printf "%.15f %.15f %d\n", rand, rand, rand 1000;
}
