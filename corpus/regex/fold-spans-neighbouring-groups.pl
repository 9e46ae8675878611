# Under /i one character can match the end of one (?:...) and the start of the next.
# features: /i
print "\xdf" =~ $_ ? "yes\n" : "no\n" for qr/^(?iu:s)(?iu:s)$/, qr/^(?iu:s)(?u:s)$/, qr/^(s)(s)$/iu;
