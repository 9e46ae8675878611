# The bit operators, `b*` and `%32b` work on strings of every length round a word's.
# features: vec, pack:b, pack:%
for my $length (0, 1, 127, 128, 129, 131, 1030) {
    my $left  = pack 'C*', map { $_ * 37 % 256 } 1 .. $length;
    my $right = pack 'C*', map { $_ * 91 % 251 } 0 .. $length + 1;
    my @results = ($left & $right, $left | $right, $left ^ $right, ~$left);
    print join(' ', $length, map { unpack('%32b*', $_) . '/' . unpack('%32B13', $_) . '/' . unpack('%32N*', $_) } @results), "\n";
    print "changed\n" if grep { pack('b*', unpack 'b*', $_) ne $_ || pack('h*', unpack 'h*', $_) ne $_ } @results;
}
