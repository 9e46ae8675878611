# A `my` under a `for` modifier is visible afterwards, and undefined.
# features: my

my $copy = $_ for 1 .. 2;
print defined $copy ? "defined\n" : "undefined\n";
