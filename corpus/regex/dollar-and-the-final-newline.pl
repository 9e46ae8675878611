# $ matches twice around a final newline, and ^ not after it.
# features: anchors, /m, /g
print "a\nb\n" =~ s/$/!/gr, '|', "a\nb\n" =~ s/$/!/mgr, '|', "a\nb\n" =~ s/^/>/mgr, "\n";
