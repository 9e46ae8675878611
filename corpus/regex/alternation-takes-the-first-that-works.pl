# The leftmost match wins, then the earliest alternative, not the longest.
# features: alternation
print join(' ', 'catalog' =~ /(cat|catalog)/, 'catalog' =~ /(cat|catalog)$/, 'ab' =~ /(b|a)/, "[${\ ('a' =~ /(|a)/)[0]}]"), "\n";
