# Two surrogate code points side by side are two characters.
# features: m//
no warnings;
my $text = "\x{d83d}\x{de00}";
print scalar(() = $text =~ /./g), "\n";
print $text =~ /\x{1f600}/ ? "joined" : "apart", "\n";
