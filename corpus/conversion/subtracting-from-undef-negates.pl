# Taking a zero that is no integer from an undefined variable leaves a negative zero.
# features: undef
for my $taken ('undef', '"a"', '""', '"0.0"', '0', '"0"', '5', '"2.5"', '$x') {
    print "$taken: ", eval qq{my \$x; \$x -= $taken; sprintf '%g', \$x}, "\n";
}
