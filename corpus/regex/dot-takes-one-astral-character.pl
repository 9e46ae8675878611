# A character outside the basic plane is one character to a quantifier.
# features: quantifiers, classes
my $text = "\x{1f600}\x{1f601}\x{1f602}";
printf "%vx\n", $_ for $text =~ /^(.{2})([^a])$/, $text =~ /(?<=.{2})(.)/, $text =~ /^(.+)./;
