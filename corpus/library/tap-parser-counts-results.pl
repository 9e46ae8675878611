# TAP::Parser reads plans, directives and YAML blocks.
# requires: TAP::Parser
use strict;
use warnings;

use TAP::Parser;
my $parser = TAP::Parser->new({ tap => "TAP version 13\n1..3\nok 1\nnot ok 2 # TODO later\n  ---\n  got: 1\n  ...\nnot ok 3 - last\n" });
while (my $result = $parser->next) { print $result->type, ' ', $result->is_ok ? "ok\n" : "not ok\n" }
print join(',', $parser->passed), '|', join(',', $parser->failed), "\n";
