# A lookbehind may vary in length, up to a limit.
# features: m//
print join('|', '$5 EUR7 9' =~ /(?<=\$|EUR)\d/g, 'ab cb' =~ /(.(?<!a)b)/), "\n";
eval { qr/$_/ }, print $@ for '(?<=a+)b', '(?<=a{256})b';
