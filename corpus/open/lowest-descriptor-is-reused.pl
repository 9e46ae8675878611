# Files get the lowest free descriptor, starting at 3.
# features: open, fileno, close
use strict;
use warnings;

open my $first,  '>', 'a' or die $!;
open my $second, '>', 'b' or die $!;
my $freed = fileno $first;
print fileno($second) - $freed, "\n";
close $first;
open my $third, '>', 'c' or die $!;
print fileno($third) == $freed ? "reused $freed\n" : "not reused\n";
close STDIN;
open my $in, '<', 'a' or die $!;
print fileno $in, "\n";
