# Backtracking over a verb restores neither \K, nor a loop's count, nor the name of the last verb.
# features: m//
our $REGMARK;
print 'aaa' =~ /(?:\K(*PRUNE)a)*/ ? "@-\n" : "no\n";
print 'aa' =~ /(?:(*THEN)(?|(a)|(a)))*/ ? "@-\n" : "no\n";
print 'a' =~ $_ ? "$REGMARK\n" : "no\n" for qr/(?!(*PRUNE:m)aa)a/, qr/(*MARK:m)(*THEN)/;
print 'aaabb' =~ $_ ? "@-\n" : "no\n" for qr/(?:(*PRUNE)a)*(?1)(b)/, qr/((*PRUNE)a)(?1)*/;
print 'aaaa' =~ /\X*(*PRUNE)a/ ? "@-\n" : "no\n";
