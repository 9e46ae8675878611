# . moves to the position given as a value, and unpacks as the position.
# features: pack, unpack, pack:.
print unpack('H*', pack $_, 'ab', 4), "\n" for 'a2 .', 'a2 (.)', 'a2 (.2)', 'a2 (.*)', 'a2 .0';
print join(' ', unpack 'x2 . (x . .0 .2 .*)', 'abcdef'), "\n";
eval { my $packed = pack 'a .', 'a', -1 };
print $@;
