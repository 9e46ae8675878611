# Under /i, \p{Lt} holds every cased character, while \p{Lu} and \p{Ll} hold only the cased letters.
# features: m//
for my $property (qw(Lt Gc=Titlecase_Letter Title Lu Ll)) {
    print "$property ", map({ /\p{$property}/i ? 1 : 0 } "\xaa", 'a', "\x{1c5}", "\x{2160}", '1'), "\n";
}
