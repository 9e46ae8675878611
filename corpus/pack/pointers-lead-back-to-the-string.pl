# p reads to the NUL and P a given number of bytes.
# features: pack, unpack, pack:p, pack:P
my $text = "hello\0world";
print unpack('p', pack 'p', $text), "\n";
printf "%vd\n", unpack 'P8', pack 'P', $text;
print unpack('H*', pack 'p', undef), ' ', unpack('p', pack 'p', undef) // 'undef', "\n";
eval { my @values = unpack 'P*', pack 'P', $text };
print $@;
