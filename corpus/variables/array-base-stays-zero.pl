# `$[` and `${^ENCODING}` take only their one value.
# features: eval, warnings
use warnings;
for my $code ('$[ = 0', '$[ = 1', '${^ENCODING} = undef', '${^ENCODING} = 1', '$[ < 5.008') {
    my $result = eval "no warnings 'deprecated'; $code";
    print "$code: ", $@ || "accepted\n";
}
