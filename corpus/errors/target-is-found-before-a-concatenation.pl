# Finding an element warns or dies before the concatenation that is assigned to it can warn.
use warnings;
my (@empty, $nothing);
eval { $empty[-1] = $nothing . 1; 1 } or print $@;
eval { $empty[-1] = "<$nothing>"; 1 } or print $@;
eval { $empty[-1] = "$nothing"; 1 } or print $@;
my %hash;
$hash{$nothing} = $nothing . 1;
$empty[$nothing] = "<$nothing>";
print "$hash{''} @empty\n";
$hash{ (sub { undef })->() } = $nothing . 2;
