# Upgrading changes neither equality, length nor hash keys.
# features: length
my $bytes = "caf\xe9";
utf8::upgrade(my $characters = $bytes);
my %seen = ($bytes => 1);
print $bytes eq $characters ? 'same' : 'differ', ' ', length $characters, " $seen{$characters}\n";
