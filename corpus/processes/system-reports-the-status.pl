# `system` gives the wait status, or -1 if nothing could be run.
# features: system, $?
use strict;
use warnings;

for my $command (['true'], ['exit 3;'], ['sh', '-c', 'kill -TERM $$'], ['./missing'], ['./missing', 'argument']) {
    print system(@$command), " $?\n";
}
