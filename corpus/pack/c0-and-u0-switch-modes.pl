# U0 works on a string's UTF-8 bytes and C0 on its characters.
# features: pack, unpack, pack:C0, pack:U0
my $text = "\xe9\x{20ac}";
print join(' ', unpack $_, $text), "\n" for 'U0 C*', 'C0 W*', 'U0 C2 C0 W', 'W U0 C*';
printf "%vx\n", pack 'U0 C*', 0xe2, 0x82, 0xac;
print join(' ', unpack 'C0 U*', "\xe2\x82\xac"), "\n";
