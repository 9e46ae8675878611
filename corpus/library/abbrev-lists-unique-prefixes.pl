# Text::Abbrev maps each unambiguous prefix to its word.
# requires: Text::Abbrev
use strict;
use warnings;

use Text::Abbrev;
my $table = abbrev qw(list load stop);
print "$_=$table->{$_}\n" for sort keys %$table;
