# In scalar context unpack gives its first value, and it reads $_ by default.
# features: unpack, pack:n, scalar
$_ = "\0\1\0\2";
my $first = unpack 'n2';
my $none = unpack 'N', 'ab';
my $after_skip = unpack 'x2 n';
print "$first $after_skip ", $none // 'undef', "\n";
