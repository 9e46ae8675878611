# die adds the file and line unless the message ends in a newline.
# features: die, eval, $@
use strict;
use warnings;

for my $message ('bare', "ended\n", '') {
    eval { die $message };
    print $@;
}
