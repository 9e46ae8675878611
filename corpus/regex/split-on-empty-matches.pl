# An empty match splits between characters, and never gives a leading empty field.
# features: split
print join('|', @$_), "\n" for [split //, 'abc'], [split //, 'abc', 2], [split //, 'abc', -1], [split /(?=b)/, 'babab'], [split /\s*/, ' a b'];
