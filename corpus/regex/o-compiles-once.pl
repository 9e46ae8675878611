# Under /o a pattern keeps its first interpolation.
# features: m//
for my $letter (qw(a b)) {
    print 'ab' =~ /($letter)/o, 'ab' =~ /($letter)/, "\n";
}
