# `+<` does not create a missing file.
# features: open, +<, $!
use strict;
use warnings;

print open(my $fh, '+<', 'missing') ? "opened\n" : "failed: $!\n";
print -e 'missing' ? "exists\n" : "still missing\n";
