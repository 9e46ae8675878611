# A match inside a block or a sub does not disturb the one outside.
# features: $1
sub inner { 'sub' =~ /(\w+)/; $1 }
'outer' =~ /(\w+)/;
{ 'block' =~ /(\w+)/; print "$1\n" }
print inner(), " $1\n";
