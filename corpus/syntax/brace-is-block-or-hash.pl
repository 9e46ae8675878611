# The first tokens after a brace decide between a block and an anonymous hash.
# features: map
sub pair  { { name => 1 } }
sub empty { {} }
sub block { { ; name => 1 } }
print join(' ', ref pair(), ref empty(), block()), "\n";
print join(' ', map { $_ => 1 } 'a'), "\n";
print join(' ', map { ref } map({ name => $_ }, 1), map { { name => $_ } } 1), "\n";
