# \10 is a character unless ten groups have opened.
# features: back-references
print "a\x08" =~ /(a)\10/ ? "octal\n" : "reference\n";
print 'abcdefghijj' =~ /(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)\10/ ? "reference\n" : "octal\n";
eval { qr/$_/ }, print $@ for '(a)\2', '\g0', '(a)\g-2', '\k<none>';
