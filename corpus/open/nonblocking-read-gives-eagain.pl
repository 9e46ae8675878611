# A non-blocking read of an empty FIFO fails with EAGAIN until something is written.
# features: sysopen, O_*, sysread, -p, $!
use Fcntl;
use POSIX 'mkfifo';
mkfifo 'queue', 0600 or die $!;
sysopen my $fifo, 'queue', O_RDWR | O_NONBLOCK or die $!;
print -p $fifo, ' ', sysread($fifo, my $data, 9) // ($!{EAGAIN} ? 'again' : "$!"), "\n";
syswrite $fifo, 'hi';
print sysread($fifo, $data, 9), " $data\n";
unlink 'queue';
