# Variables and elements interpolate, but $ before | or ) is an anchor.
# features: m//, anchors
my ($word, @parts) = ('b+', 'a', 'c');
my %known = (key => 'c');
print join(' ', 'abbc' =~ /($parts[0]$word$known{key})/, 'a c' =~ /(@parts)/, 'ab' =~ /(b$|x)/, 'ab' =~ /(b$)/), "\n";
