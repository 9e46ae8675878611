# formline appends to $^A, and a ^ field eats its variable.
# features: format, write
my $text = 'one two three four';
formline "^<<<<<<< |~~\n", $text;
formline "@##.## @>>>> @|||| @*\n", 3.14159, 'right', 'mid', "x\n";
print $^A, "[$text]\n";
