# A bit vector marks the composite numbers.
# features: vec, vec:lvalue, vec:rvalue, vec:growth
my ($composite, @primes) = ('');
for my $number (2 .. 5000) {
    next if vec $composite, $number, 1;
    push @primes, $number;
    for (my $multiple = $number**2; $multiple <= 5000; $multiple += $number) { vec($composite, $multiple, 1) = 1 }
}
print scalar @primes, " $primes[-1] ", length $composite, ' ', unpack('%32b*', $composite), "\n";
