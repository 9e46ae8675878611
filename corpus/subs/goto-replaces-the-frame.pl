# `goto &sub` leaves no frame, and passes the current @_.
# features: caller
use strict;
use warnings;

sub target { print join(' ', map { (caller $_)[3] // 'top' } 0, 1), " (@_)\n" }
sub jumper { unshift @_, 'added'; goto &target }
jumper('given');
eval { goto &target };
print $@;
