# A string's number is its longest numeric prefix, with a warning if more follows.
# features: int
use warnings;
print $_ + 0, "\n" for ' 12 ', "12\n", '+.5e1', '1e', '0x10', '1_000', '', '0 but true', '.', '- 1', 'Infinity', 'nanny';
