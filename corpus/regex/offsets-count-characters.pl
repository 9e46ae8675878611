# Offsets count characters, also past those outside the basic plane.
# features: m//, pos
my $text = "\x{1f600}a\x{1f601}\x{1f602}bc";
print "@- / @+ / ", pos $text, "\n" while $text =~ /([a-z])/g;
