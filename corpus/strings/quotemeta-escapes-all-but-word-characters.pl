# quotemeta escapes ASCII that is no letter, digit or underscore.
# features: quotemeta
print quotemeta('a_1.b*c d/$@\\'), '|', quotemeta(''), '|', "\Qx+y\E+", "\n";
print 'a+b' =~ /^\Qa+b\E$/ ? "literal\n" : "pattern\n";
