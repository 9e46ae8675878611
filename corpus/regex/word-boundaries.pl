# \b lies between a word character and anything else; in a class it is a backspace.
# features: \b
print "it's a_b, 42" =~ s/\b/|/gr, "\n";
print 'ab cd' =~ s/\B/-/gr, "\n";
print join(' ', map { $_ ? 'yes' : 'no' } scalar('' =~ /\b/), scalar('' =~ /\B/), scalar("\b" =~ /[\b]/)), "\n";
