# A wide replacement turns bytes into characters without changing them.
# features: s///
my $text = "\xe9-\xe8";
$text =~ s/-/\x{2014}/;
printf "%vx %d\n", $text, length $text;
