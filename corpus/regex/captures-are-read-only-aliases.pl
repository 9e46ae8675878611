# $1 cannot be assigned, and passed to a sub it follows that sub's matches.
# features: $1
sub late { 'inner' =~ /(\w+)/; $_[0] }
'outer' =~ /(\w+)/;
print late($1), ' ', late("$1"), "\n";
eval { $1 = 'x' };
print $@;
{ local $1; print "$1\n" }
