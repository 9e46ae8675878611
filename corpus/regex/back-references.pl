# A group can be referred to by number, by distance and by name.
# features: back-references
print join(' ', 'xabab' =~ /(ab)\1/, 'noon' =~ /(.)(.)\g{-1}\g-2/, 'aa1' =~ /(a)\g{1}1/, 'hh' =~ /(?<letter>.)\k<letter>/), "\n";
print join(' ', 'aA' =~ /(a)\1/i, 'b' =~ /(a)?\1b/ ? 'unset matches' : 'unset fails'), "\n";
