# perl forgets a slash that directly follows a group's neighbour, or the group itself.
# features: pack, unpack, pack:/, pack:groups
print unpack('H*', pack '(C) C/a', 1, 2, 'xyz'), "\n";
print join('|', unpack '(C)/a', "\2abc"), "\n";
