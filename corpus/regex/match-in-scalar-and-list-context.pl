# A match gives a truth, or its groups, or 1 if it has none.
# features: m//, $1
print join('|', scalar('abc' =~ /b/), scalar('abc' =~ /x/), 'abc' !~ /x/), "\n";
print join('|', map { $_ // 'undef' } 'abc' =~ /(a)(x)?(b)/), "\n";
print join('|', 'abc' =~ /b/), ' ', scalar(() = 'abc' =~ /(x)/), "\n";
