# FATAL turns one category of warnings into errors.
# features: warnings, eval
use strict;
use warnings;

use warnings FATAL => 'uninitialized';
my $missing;
eval { my $text = "a$missing" };
print "died: $@";
my $number = 'x' + 1;
