# A socket pair carries lines both ways, and shutdown ends one direction.
# features: readline, eof, -S, $|
# requires: Socket
use Socket;
socketpair my $left, my $right, AF_UNIX, SOCK_STREAM, PF_UNSPEC or die $!;
select((select($_), $| = 1)[0]) for $left, $right;
print $left "ping\n";
shutdown $left, 1;
print -S $left, ' ', <$right>;
print $right "pong\n";
print scalar <$left>;
