# Assigning a reference aliases one slot; assigning a glob aliases all, and its name.
# features: globs, our
use strict;
use warnings;

our ($source, @source, $alias, @alias) = ('scalar', 1, 2);
*alias = \@source;
print $alias // 'undef', " @alias ", *alias, "\n";
*alias = *source;
print "$alias ", *alias, ' ', *alias{NAME}, "\n";
