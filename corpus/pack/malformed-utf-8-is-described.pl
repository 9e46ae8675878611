# U warns of each bad sequence, gives 0 for it and goes on.
# features: unpack, pack:U
use warnings;
print join(' ', unpack 'C0U*', $_), "\n" for "\x80a", "\xe2\x82", "\xe2a", "\xc0\x80";
eval { my $text = pack 'U0C', 202 };
print $@;
