# A child runs the END blocks too, unless it leaves by POSIX::_exit.
# features: fork, END, exit
# requires: POSIX
use POSIX ();
our $who = 'parent';
END { print "end of $who\n" }
fork or $who = 'polite child', exit;
wait;
fork or $who = 'abrupt child', POSIX::_exit(0);
wait;
