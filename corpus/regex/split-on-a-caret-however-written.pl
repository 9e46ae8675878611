# split takes any pattern that comes to a lone ^ for /^/m, but not \A.
# features: split, anchors

use warnings;
for my $pattern ('^', '^(?#note)', '(?:^)', '(?x) ^ ', '\A', '(^)') {
    print scalar(() = split /$pattern/, "a\nb\n", -1), "\n";
}
