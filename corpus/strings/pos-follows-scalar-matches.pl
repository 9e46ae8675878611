# pos is where the last /g match ended, and undef after a failure.
# features: pos, /g
my $text = 'one two';
print pos($text) // 'undef', "\n";
for (1 .. 3) {
    $text =~ /\w+/g;
    print pos($text) // 'undef', "\n";
}
