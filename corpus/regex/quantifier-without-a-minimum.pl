# A quantifier may leave out its minimum, and have blanks inside its braces.
# features: quantifiers
print join('|', map { 'aaaa' =~ /^(a$_)/ } '{,2}', '{ 1, 3 }', '{ 2 }', '{,3}?'), "\n";
print 'a{,}' =~ /^a\{,}$/ ? "literal\n" : "no\n";
