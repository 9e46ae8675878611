# Packing a pointer to a value that is about to vanish earns a warning.
# features: pack, pack:p
use warnings;
my $name = 'kept';
print length pack('p', $name), ' ', length pack('p', "not $name"), "\n";
