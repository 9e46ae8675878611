# substr and vec as arguments read their string only when the sub does.
# features: substr, vec
use warnings;
sub first { my @values = @_; $values[0] }
my $nothing;
print first(vec $nothing, 0, 8), "\n";
print "[", first(substr $nothing, 0, 0), "]\n";
