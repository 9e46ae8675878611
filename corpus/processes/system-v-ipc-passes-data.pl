# Private message queues, semaphores and shared memory carry data, and can be removed.
# features: fork, wait
# requires: IPC::SysV
use IPC::SysV qw(IPC_PRIVATE IPC_NOWAIT);
use IPC::Msg;
use IPC::Semaphore;
use IPC::SharedMem;
my ($queue, $counts, $memory) = (IPC::Msg->new(IPC_PRIVATE, 0600), IPC::Semaphore->new(IPC_PRIVATE, 2, 0600), IPC::SharedMem->new(IPC_PRIVATE, 8, 0600));
$counts->setall(1, 5);
fork or $queue->snd(7, 'hello'), $counts->op(1, -2, 0), $memory->write('abc', 2, 4), exit;
wait;
print join(' ', $queue->stat->qnum, $queue->rcv(my $message, 99), $counts->getall, $memory->stat->segsz, unpack 'H*', $memory->read(0, 8)), " $message\n";
$queue->rcv($message, 99, 0, IPC_NOWAIT) or print "$!\n";
shmread $memory->id, $message, 6, 4 or print "$!\n";
$_->remove for $queue, $counts, $memory;
