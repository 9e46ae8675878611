# chop gives undef when it has nothing to chop, and an empty string for an empty string.
# features: chop
my (@none, %none);
my $empty = '';
print defined $_ ? "[$_]\n" : "undef\n" for chop(@none), chop(%none), chop($empty);
