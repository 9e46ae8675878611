# Writes by vec and by string operations see each other.
# features: vec, vec:lvalue, substr
my $text = 'abc';
vec($text, 1, 8) = ord 'X';
$text .= 'de';
vec($text, 4, 8) ^= 32;
$text =~ s/c/cc/;
substr($text, 0, 1) = '';
print "$text ", vec($text, 0, 16), "\n";
