# A property that holds the code points beyond Unicode warns each time that it meets one.
# features: m//, classes
for my $pattern ('\p{Cn}', '^\P{Cn}', '\p{Cn}+', 'a?\p{Lb=XX}', '\P{L}', '\p{All}', '[\p{Cn}\W]', '[^\p{Cn}a]') {
    print STDERR "$pattern\n";
    print "\x{110000}\x{110001}" =~ /$pattern/ ? "match\n" : "no match\n";
}
