# Under /m, ^ and $ match at each line, but ^ not after a final newline.
# features: anchors, /m
my $text = "one\n\ntwo\n";
print $text =~ s/^/>/mgr, $text =~ s/$/</mgr, "\n";
print join('|', $text =~ /\A(\w+)/mg), "\n";
