# Assertions have names in words too.
# features: m//
print join(',', 'a1 b2 c' =~ /(\w)(*pla:\d)/g), "\n";
print join(',', 'a1 b2' =~ /(*negative_lookbehind:a)(\d)/g), "\n";
print 'aaa' =~ /(*atomic:a+)a/ ? "yes\n" : "no\n";
