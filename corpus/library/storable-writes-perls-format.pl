# Frozen images have the same bytes as perl's, in network and in native order.
# features: Storable
# requires: Storable
use Storable qw(freeze nfreeze);
$Storable::canonical = 1;
my $shared = ['s'];
for my $data ([1, -200, 2**40, 1.5, undef, "\x{100}", 'x' x 256], { b => $shared, a => $shared }, bless({ "\x{263a}" => qr/x/i }, 'Thing')) {
    print unpack('H*', $_), "\n" for freeze($data), nfreeze($data);
}
