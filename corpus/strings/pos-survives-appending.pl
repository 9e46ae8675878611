# A scan can go on after more text is appended.
# features: pos, /g
my $buffer = 'a1 b2';
$buffer =~ /\w\d/gc for 1 .. 3;
$buffer .= ' c3';
print pos($buffer) // 'undef', "\n";
print "$1\n" while $buffer =~ /(\w\d)/gc;
