# Decodes a JSON file and encodes it again.
use strict; use warnings;
use JSON::PP;
my $json = JSON::PP->new->utf8->canonical;
open my $in, '<', $ARGV[0] or die "$ARGV[0]: $!";
print $json->encode($json->decode(do { local $/; <$in> })), "\n";
