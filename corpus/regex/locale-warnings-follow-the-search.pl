# Under /l, each way of looking for a start or running a repeat warns as often as it looks.
# features: m//, classes
use warnings;
for my $pattern ('a|\x{660}', 'aa|ba', 'b?a', 'b?a\b', '\w+$', '^\D*?a', '\p{Nd}', '\p{Lu}', '[^a-z]', '\x{660}$', '\B{gcb}', '\K\w') {
    print STDERR "$pattern\n";
    print "\x{660}\x{660}a" =~ /$pattern/l ? "@-\n" : "no match\n";
}
(my $text = "a\x{660}") =~ s/b?/\x{263a}/lg;
(my $word = "\x{17f}") =~ s/|\x{17f}/<$&>/lg;
