# %n assigns the number of characters written.
# features: sprintf
my ($first, $second);
my $text = sprintf "ab%n\x{100}%s%n", $first, 'xyz', $second;
print "$first $second\n";
eval { my $nothing = sprintf '%n' };
print $@;
