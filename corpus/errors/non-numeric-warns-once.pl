# A variable's text is warned about once, and afterwards counts as a number for ++.
# features: warnings
use strict;
use warnings;

my $word = 'abc';
my %table = (key => '3 apples');
our $global = 'x';
my $total = 0;
$total += $word * $word + $table{key} - $global for 1 .. 3;
print "$total $word $table{key}\n";
my $copy = $word;
$copy++;
$word = 'abc';
$word++;
print "$copy $word\n";
