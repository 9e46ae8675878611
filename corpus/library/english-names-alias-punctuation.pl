# English gives long names to the punctuation variables.
# requires: English
use strict;
use warnings;

use English;
'left mid right' =~ /m(i)d/;
print "$PREMATCH|$MATCH|$POSTMATCH|$LAST_PAREN_MATCH|@LAST_MATCH_START\n";
local ($OUTPUT_FIELD_SEPARATOR, $LIST_SEPARATOR) = ('-', '+');
eval { die "stopped\n" };
sub show { print "@ARG", $EVAL_ERROR }
show(1, 2);
