# An object can overload -X, or be tested by the name that it turns into.
# features: -d, -e, on names, bless
package Virtual { use overload -X => sub { "test $_[1]" } }
package Path { use overload '""' => sub { '.' }, fallback => 1 }
print join(', ', -d bless([], 'Virtual'), -e bless([], 'Virtual'), -d bless([], 'Path')), "\n";
