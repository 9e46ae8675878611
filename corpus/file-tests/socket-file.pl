# A bound Unix socket is a file of its own type.
# features: -S, -f, unlink
# requires: Socket
use Socket;
socket my $socket, AF_UNIX, SOCK_STREAM, 0 or die $!;
bind $socket, pack_sockaddr_un 'endpoint' or die $!;
print -S 'endpoint', ' ', -f _ || 'not plain', ' ', unlink('endpoint'), "\n";
