# Which warning ++ gives depends on whether the string ends before a digit could come.
use warnings;
for my $text ('-', ' ', '.', '-a', '0x', "\x{100}", '1e31') {
    my $copy = $text;
    print ++$copy, "\n";
}
{ use warnings; my $wide = "S\x{100}"; print ++$wide, "\n" }
