# w refuses negative numbers, infinities and unfinished input.
# features: pack, unpack, pack:w
for my $value (-1, 9**9**9, '1' x 30 . 'x') {
    eval { my $packed = pack 'w', $value };
    print $@;
}
eval { my @numbers = unpack 'w', "\x81\x82" };
print $@;
