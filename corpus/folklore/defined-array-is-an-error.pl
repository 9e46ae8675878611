# `defined @array` does not compile.
# features: defined
# expect: compile-error
use strict;
use warnings;

my @list = (1);
print "yes\n" if defined @list;
