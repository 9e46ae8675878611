# The length of an object is that of its string.
# features: length
package Name { use overload '""' => sub { "\x{100}bc" } }
print length(bless [], 'Name'), ' ', length(qr/ab/i), "\n";
