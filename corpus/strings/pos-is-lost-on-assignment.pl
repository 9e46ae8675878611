# Assigning to a variable forgets its pos, and a copy never has it.
# features: pos
my $text = 'abcdef';
$text =~ /../g;
my $copy = $text;
print join(' ', map { $_ // 'undef' } pos $text, pos $copy), "\n";
$text = 'abcdef';
print pos($text) // 'undef', "\n";
