# (*THEN) does not come back to a choice whose branches all start with plain text.
# features: m//
print 'ab' =~ $_ ? "$&\n" : "no\n" for qr/a(*THEN)x|ab/, qr/[ac](*THEN)x|ab/, qr/(?:ab(*THEN)x|ab)/i;
