# An inline modifier lasts to the end of its group, across alternatives.
# features: /i, alternation
print join('', map { /^(?:a(?i)b|c)d$/ ? 1 : 0 } qw(abd aBd Abd Cd CD)), "\n";
