# utf8::downgrade dies of a wide character, unless told not to.
my $text = "\x{100}";
print utf8::downgrade($text, 1) ? "done\n" : "refused\n";
eval { utf8::downgrade($text) };
print $@;
