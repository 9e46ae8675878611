# /xx ignores blanks inside brackets too.
# features: /x, classes
print join('', map { ' ' =~ $_ ? 1 : 0 } qr/[a b]/x, qr/[a b]/xx, qr/[a\ b]/xx), "\n";
print 'c' =~ /[ a - d ]/xx ? "range\n" : "no\n";
