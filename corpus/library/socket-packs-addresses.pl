# Socket packs and unpacks addresses and group memberships without touching the network.
# features: pack, unpack
# requires: Socket
use Socket qw(:all);
print unpack('H*', $_), "\n" for pack_sockaddr_in(80, inet_aton '127.0.0.1'), inet_pton(AF_INET6, '::1'), pack_ip_mreq('abcd'), pack_ip_mreq_source('abcd', 'efgh', 'ijkl'), pack_ipv6_mreq('a' x 16, 2);
print join(' ', unpack_ip_mreq_source('abcdefghijkl'), inet_ntop(AF_INET6, "\0" x 15 . "\1")), "\n";
eval { inet_ntoa 'abc' };
print $@;
