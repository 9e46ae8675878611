# DATA reads on after `__DATA__`, and can be rewound.
# features: DATA, tell, seek, $.
use strict;
use warnings;

my $start = tell DATA;
print "$.: $_" while <DATA>;
seek DATA, $start, 0;
print scalar <DATA>;
seek DATA, 0, 0;
print scalar <DATA>;
__DATA__
first
second
