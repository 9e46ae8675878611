# A group's byte order reaches everything inside that can take one.
# features: pack, unpack, pack:groups, pack:<, pack:>
print unpack('H*', pack '(s l a2 (S)2 v)>', 1, 2, 'ab', 3, 4, 5), "\n";
eval { pack '(s<)>', 1 };
print $@;
