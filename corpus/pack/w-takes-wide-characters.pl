# W packs any code point, and upgrades the result only when it must.
# features: pack, unpack, pack:W
for my $codes ([65, 255], [65, 256], [0x10ffff, 0]) {
    my $packed = pack 'W*', @$codes;
    printf "%vd %d %s\n", $packed, utf8::is_utf8($packed), join ',', unpack 'W*', $packed;
}
