# System V's functions take a character string as its characters, and refuse a wide one.
# requires: IPC::SysV
use IPC::SysV qw(IPC_PRIVATE IPC_NOWAIT IPC_RMID);
my ($queue, $memory) = (msgget(IPC_PRIVATE, 0600), shmget(IPC_PRIVATE, 8, 0600));
utf8::upgrade(my $text = pack 'l! a*', 200, "\xe9t\xe9");
msgsnd $queue, $text, IPC_NOWAIT;
msgrcv $queue, my $received, 99, 0, IPC_NOWAIT;
shmwrite $memory, substr($text, 8), 0, 4;
shmread $memory, my $read, 0, 4;
print unpack('H*', $_), "\n" for $received, $read;
eval { msgsnd $queue, "$text\x{100}", IPC_NOWAIT } // print $@;
eval { shmwrite $memory, "\x{100}", 0, 1 } // print $@;
msgctl $queue, IPC_RMID, 0;
shmctl $memory, IPC_RMID, 0;
