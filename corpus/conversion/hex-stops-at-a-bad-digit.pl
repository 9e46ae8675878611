# hex warns and keeps the digits so far.
# features: hex
use warnings;
print hex, "\n" for '12g4', ' 12', '-1', '1__2', '0x';
eval { my $number = hex "\x{100}" };
print $@;
