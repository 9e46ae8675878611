# A loop takes one empty turn and then stops.
# features: quantifiers, $1
print join('|', map { "[$_]" } 'aab' =~ /(a*)*/, 'aab' =~ /(a*)+b/, 'aab' =~ /(a|)*b/, 'b' =~ /(a*?)*b/), "\n";
