# Products that need 64 bits keep every digit through % and &.
# features: int
use strict;
use warnings;

my ($modular, $masked, $large) = (1, 1, 1);
for (1 .. 50) {
    $modular = ($modular * 1103515245 + 12345) % 2147483648;
    $masked  = ($masked * 4294967291 + 7) & 0xFFFFFFFF;
    $large   = $large * 6364136223 % 999999999989;
}
print "$modular $masked $large\n";
for my $factor (-3, 2.5, '7', 2**40) { print +($factor * 4294967291 + 1) % 1000, ' ' }
print "\n";
