# Hash::Util restricts the keys and locks the values of a hash, and lists the hidden keys.
# features: Hash::Util
# requires: Hash::Util
use Hash::Util qw(lock_keys unlock_keys lock_hash unlock_hash legal_keys hidden_keys hash_locked);
my %colour = (red => 1);
lock_keys %colour, qw(red green);
print join(' ', sort(+legal_keys %colour), '|', hidden_keys %colour), "\n";
eval { $colour{blue} = 1 };
print $@;
lock_hash %colour;
eval { $_->() }, print $@ for sub { $colour{red}++ }, sub { delete $colour{red} }, sub { %colour = () };
unlock_hash %colour;
print hash_locked(%colour) ? 'locked' : 'open', ' ', ++$colour{blue}, "\n";
