# A mode chosen inside a group lasts only to the end of it.
# features: pack, unpack, pack:U0, pack:C0, pack:groups
print join(' ', unpack '(U0 C2) W', "\x{100}\x{200}"), "\n";
printf "%vx\n", pack 'W (U0 C2) W', 0x100, 0xc4, 0x81, 0xe9;
