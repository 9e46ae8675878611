# \d takes the digits of any script, and /a only those of ASCII.
# features: classes
my $text = "1\x{663}\x{967}x";
print scalar(() = $text =~ /\d/g), scalar(() = $text =~ /\d/ag), scalar(() = $text =~ /[0-9]/g), "\n";
