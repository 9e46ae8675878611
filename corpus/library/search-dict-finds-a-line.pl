# Search::Dict leaves a sorted file at the first line that is not smaller.
# requires: Search::Dict
use strict;
use warnings;

use Search::Dict;
open my $words, '+>', 'words' or die $!;
print $words "$_\n" for 'aaa' .. 'ezz';
$words->flush;
print look($words, $_, 0, 1), ' ', scalar <$words> for qw(abc CZ dzzz);
