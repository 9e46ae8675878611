# A pattern can name its characters.
# features: m//
print "caf\xe9" =~ /\N{LATIN SMALL LETTER E WITH ACUTE}$/ ? "name\n" : "no\n";
print "\x{3b1}" =~ /[\N{U+3B1}-\N{U+3C9}]/ ? "range\n" : "no\n";
print "ab\n" =~ /^(\N{2})/, "\n";
