# Division and modulus by zero die, and modulus truncates first.
for my $divisor (0, 0.5, '') {
    print eval { 1 / $divisor . "\n" } // $@;
    print eval { 1 % $divisor . "\n" } // $@;
}
