# The lists of tr take escapes and ranges, but no variables.
# features: tr
my $x = 'unused';
print '$x-y\\' =~ tr/$x\-\\/Sz_|/r, ' ', "a\tb\n" =~ tr/\t\n/TN/r, ' ', 'abc' =~ tr[a-c] {1-3}r, "\n";
