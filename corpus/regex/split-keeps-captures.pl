# Groups in the separator become fields, undef if they did not match.
# features: split
print join('|', map { $_ // 'undef' } split /(-)|(,)/, '1-2,3'), "\n";
