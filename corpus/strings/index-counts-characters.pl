# Positions are in characters, or in bytes under `use bytes`.
# features: index, rindex
my $text = "\x{1f600}\x{100}\xe9x\x{1f600}x";
print join(' ', index($text, 'x'), index($text, "\xe9"), rindex($text, "\x{1f600}"), index($text, 'x', 4)), "\n";
use bytes;
print index($text, 'x'), "\n";
