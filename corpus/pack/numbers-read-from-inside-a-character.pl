# A number of several characters is read first, and what was malformed is warned of afterwards.
# features: unpack
use warnings;
no warnings 'portable';
for my $characters ([0x93, 2**53], [0x100, 0x263a], [0x1f600, 0x61]) {
    my $text = pack('W*', @$characters) . '01234567';
    print join(' ', unpack $_, $text), "\n" for '@!1 n', '@!2 N';
}

# A distance counts each stray byte as a character.
utf8::upgrade(my $text = "\x{263a}\xe9a");
print join(' ', map { unpack "\@!1 (\@!$_ .)", $text } 0 .. 4), "\n";
