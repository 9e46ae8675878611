# A sub named In… or Is… defines a property.
# features: classes
sub InVowels { join "\n", map { sprintf '%x', ord } qw(a e i o u) }
sub IsConsonant { "+utf8::PosixLower\n-main::InVowels\n" }
print join('|', 'strong Tea' =~ /\p{IsConsonant}+/g), "\n";
