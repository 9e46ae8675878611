# A verb sees just the starts that perl's optimiser lets through.
# features: m//
print 'bbba' =~ /(?:(*COMMIT)b)+a/ ? "@-\n" : "no\n";
print "x\naa" =~ $_ ? "@-\n" : "no\n" for qr/(*COMMIT)a?a+a/, qr/(*COMMIT)a?a/, qr/(*COMMIT)(?=a)(?s:.*?)/;
print scalar(() = 'abc' =~ /.*?(*PRUNE)/g), "\n";
print scalar(() = "\n" =~ /(*COMMIT)(*SKIP)/g), "\n";
print 'ba' =~ /(?!(*PRUNE)a)..?./ ? "@-\n" : "no\n";
print "\xe9a" =~ /(*COMMIT)\w/ ? "@-\n" : "no\n";
print 'aaAaa' =~ /a+a(*COMMIT)$/ ? "@-\n" : "no\n";
print "x\n\n" =~ $_ ? "@-\n" : "no\n" for qr/(*COMMIT)(?:\PL)/, qr/(*COMMIT)[\0-\x50]\pL?/, qr/(*COMMIT)([\0-\x50\p{Lt}])/;
