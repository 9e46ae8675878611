# A match in a called sub leaves the caller's captures alone.
# features: $1
sub inner { $_[0] =~ /(\d+)/; "<$1>" }
'abc' =~ /(b)/;
print inner('x42'), " $1\n";
