# `&` makes a new descriptor and `&=` shares one; both share the position.
# features: open, &, &=, fileno
use strict;
use warnings;

open my $file, '+>', 'shared' or die $!;
open my $copy,  '>&',  $file        or die $!;
open my $alias, '>&=', fileno $file or die $!;
print join(' ', map { fileno($_) - fileno($file) } $copy, $alias), "\n";
syswrite $_, 'x' for $file, $copy, $alias;
close $alias;
print sysseek($file, 0, 1), "\n";
print open(my $bad, '<&', 99) ? "opened\n" : "$!\n";
