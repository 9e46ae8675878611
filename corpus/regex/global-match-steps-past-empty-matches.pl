# After an empty match, the next at that place must not be empty.
# features: /g, pos
print join('|', 'abc' =~ /\w??/g), "\n";
my $text = 'a1b';
print pos $text, "[$&] " while $text =~ /\d*/g;
print "\n";
