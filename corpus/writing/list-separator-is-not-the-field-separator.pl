# $" joins an array inside a string, and $, the items of print.
# features: $,, print
my @items = (1, 2, 3);
local ($,, $") = (',', ':');
print @items, "@items", "\n";
