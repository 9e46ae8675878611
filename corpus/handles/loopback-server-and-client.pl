# A TCP server on the loopback address accepts a client and answers it.
# features: readline, print, close
# requires: IO::Socket::INET
use IO::Socket::INET;
my $server = IO::Socket::INET->new(LocalAddr => '127.0.0.1', Listen => 1) or die $@;
my $client = IO::Socket::INET->new(PeerAddr => '127.0.0.1', PeerPort => $server->sockport) or die $@;
my $peer = $server->accept;
print $client "hello\n";
print $peer uc <$peer>;
print $peer->peerhost, ' ', $peer->peerport == $client->sockport ? 'paired' : 'strangers', ' ', scalar <$client>;
