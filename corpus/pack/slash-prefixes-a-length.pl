# The item before a slash holds the length of the one after it.
# features: pack, unpack, pack:/
print unpack('H*', pack $_, 'hello'), "\n" for 'n/a*', 'C/Z*', 'w/a', 'C/a3', 'A2/A*', 'Z*/a';
print join('|', unpack 'C/a C/a a*', "\2ab\3cdefg"), "\n";
print join('|', unpack 'a1/a* a', '3abcd'), "\n";
