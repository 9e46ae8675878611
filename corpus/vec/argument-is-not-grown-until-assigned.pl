# Passing vec to a sub changes the string only if the sub assigns.
# features: vec, vec:growth
sub look { $_[0] }
sub fill { $_[0] = 65 }
my $bytes = '';
look(vec $bytes, 3, 8);
print length $bytes, "\n";
fill(vec $bytes, 3, 8);
printf "%vd\n", $bytes;
