# substr counts characters, and upgrades its target when it must.
# features: substr
my $text = "caf\xe9";
substr($text, 0, 1) = "\x{1f600}";
printf "%vx %vx\n", $text, substr $text, -1;
utf8::upgrade(my $ascii = 'abc');
print join(' ', map { 0 + utf8::is_utf8($_) } scalar substr($text, 1, 1), scalar substr $ascii, 1, 1), "\n";
