# The address of an abstract Unix socket is only as long as its name.
# requires: Socket
use Socket;
for my $name ("\0name", "\0a\0", "\0", 'path') {
    my $address = pack_sockaddr_un($name);
    print length $address, ' ', length unpack_sockaddr_un($address), "\n";
}
