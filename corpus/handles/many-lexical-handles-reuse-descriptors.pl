# Handles that go out of scope give their descriptors back.
# features: lexicals, fileno
my %seen;
for (1 .. 5000) {
    open my $in, '<', $0 or die $!;
    $seen{ fileno $in }++;
}
print scalar keys %seen, "\n";
