# A blocked signal is pending, and is handled once it is unblocked.
# features: %SIG, kill
# requires: POSIX
use POSIX;
$SIG{HUP} = sub { print "handled\n" };
my $set = POSIX::SigSet->new(SIGHUP);
sigprocmask SIG_BLOCK, $set;
kill HUP => $$;
sigpending my $pending = POSIX::SigSet->new;
print 'pending ', $pending->ismember(SIGHUP), "\n";
sigprocmask SIG_UNBLOCK, $set;
print "after\n";
