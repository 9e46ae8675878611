# pos on an argument that was a missing element belongs to the element.
# features: pos
my %lines;
sub scan { $_[0] = 'abc'; $_[0] =~ /../g }
scan($lines{first});
print pos $lines{first}, "\n";
