# /s squeezes characters that were translated to the same thing.
# features: tr
print join('|', 'bookkeeper' =~ tr/a-z//sr, 'a  b   c' =~ tr/ //sr, 'abXab' =~ tr/ab/X/sr, 'a-a' =~ tr/a-/b/dsr), "\n";
