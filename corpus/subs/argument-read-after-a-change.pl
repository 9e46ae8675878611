# An argument that is read late shows a change made to its element since the call.
# features: my
use strict;
use warnings;

my %table = (key => 'old');
sub change_then_read { $table{key} .= '+'; return $_[0] }
print change_then_read($table{key}), "\n" for 1 .. 3;
