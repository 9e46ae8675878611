# A lookbehind may vary in length, up to a limit.
# features: m//
no warnings;
print join(',', 'a1 bcd2 x3' =~ /(?<=a|bcd)(\d)/g), "\n";
my $pattern = '(?<=a+)b';
eval { /$pattern/ };
print $@;
