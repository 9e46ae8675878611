# Sockets, pipes and variables under :crlf, with pushed-back input and a full disk.
# features: :crlf, binmode
use warnings;
use IO::Handle;
use Socket;
$| = 1;
sub show { print join('|', map { defined $_ ? s/([^ -~])/sprintf '\%x', ord $1/ger : 'undef' } @_), "\n" }

socketpair my $near, my $far, AF_UNIX, SOCK_STREAM, 0 or die;
binmode $near, ':crlf';
$_->autoflush(1) for $near, $far;
print $far "one\r\ntwo\r\nthree\r";
show scalar <$near>;
print $near "x\ny\n";
sysread $far, my $received, 100;
shutdown $far, 1;
show $received, <$near>;

open my $pipe, '-|:crlf', 'printf', 'a\r\nb\r\nc\r\nd\r\n' or die;
show scalar <$pipe>, getc $pipe;
$pipe->ungetc($_) for 10, 65;
show scalar <$pipe>;
binmode $pipe;
show <$pipe>;

open my $full, '>:crlf', '/dev/full' or die;
show scalar print($full "a\n" x 9000), close($full) || "$!";

open my $memory, '<:crlf', \"ab\r\ncd\r\n" or die;
getc $memory;
$memory->ungetc(ord) for qw(x y z);
show tell $memory, <$memory>, tell $memory;
