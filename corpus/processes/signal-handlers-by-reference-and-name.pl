# Handlers get the signal's name; IGNORE and DEFAULT work.
# features: %SIG, kill, local
use strict;
use warnings;

sub named { print "named $_[0]\n" }
$SIG{USR1} = sub { print "anonymous $_[0]\n" };
$SIG{USR2} = 'named';
print "$SIG{USR2}\n";
kill $_, $$ for qw(USR1 SIGUSR2);
{ local $SIG{USR1} = 'IGNORE'; kill USR1 => $$ }
kill USR1 => $$;
$SIG{NOSUCH} = 'named';
$SIG{USR1}   = 'DEFAULT';
$|           = 1;
kill USR1 => $$;
print "not reached\n";
