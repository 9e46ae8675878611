# A number of several characters is read first, and what was malformed is warned of afterwards.
# features: unpack
use warnings;
no warnings 'portable';
for my $characters ([0x93, 2**53], [0x100, 0x263a], [0x1f600, 0x61]) {
    my $text = pack('W*', @$characters) . '01234567';
    print join(' ', unpack $_, $text), "\n" for '@!1 n', '@!2 N';
}
