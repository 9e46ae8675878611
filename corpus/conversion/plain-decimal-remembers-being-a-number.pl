# Once arithmetic has read a string of digits, the bit operators take it for a number.
my ($used, $unused, $decimal, $index) = qw(12 12 1.5 1);
my $result = $used + $decimal * (3, 4)[0];
my @pair = (5, 6);
$result = $pair[$index];
print join(' ', $used | '1', $unused | '1', $decimal ^ '3', $index | '10', ~$used), "\n";
my $copy = $used;
print $copy & '7', " $copy\n";
my $point = '5.';
$result = $point + 1;
print $point + 9007199254740993, "\n";
$result = grep { $_ > 1 } $unused, 5;
print $unused | '1', "\n";
