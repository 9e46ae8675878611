# A limit of zero means one, and a negative limit gives a negative number.
# features: rand
for my $limit (0, 1, 10, -10, 0.001) {
    srand 5;
    printf "%.12g\n", rand $limit;
}
