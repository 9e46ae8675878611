# Reopening STDOUT and STDERR redirects children too.
# features: reopening STDOUT and STDERR, &, system
use strict;
use warnings;

open my $saved, '>&', \*STDOUT or die $!;
open STDOUT, '>',  'log'    or die $!;
open STDERR, '>&', \*STDOUT or die $!;
print fileno STDOUT, fileno STDERR, "\n";
warn "warning\n";
system 'echo child';
open STDOUT, '>&', $saved or die $!;
open my $log, '<', 'log' or die $!;
print "log: $_" while <$log>;
