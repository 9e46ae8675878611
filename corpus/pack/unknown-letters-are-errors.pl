# An unknown letter or an impossible count stops pack and unpack.
# features: pack, unpack, pack:counts
for my $template ('y', 'a e', 'a' . '9' x 20) {
    eval { my $packed = pack $template, 'x' };
    print $@;
    eval { my @values = unpack $template, 'x' };
    print $@;
}
