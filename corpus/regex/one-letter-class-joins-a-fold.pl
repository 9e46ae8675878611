# Under /i a class of one letter is that letter, and so takes part in a fold of several.
# features: /i, classes
print ":\xdf:" =~ /:[s][s]:/iu ? "yes" : "no", "\n";
print ":\xdf:" =~ /:[st][st]:/iu ? "yes" : "no", "\n";
print "\x{fb01}" =~ /^[f][i]$/i ? "yes" : "no", "\n";
