# i and I are C ints, and j and J are Perl's own integers.
# features: pack, unpack, pack:i, pack:I, pack:j, pack:J
for my $letter (qw(i I j J)) {
    my $packed = pack $letter, -2;
    print join(' ', $letter, unpack('H*', $packed), unpack $letter, $packed), "\n";
}
