# The usual ways to trim agree at the edges.
# features: s///, anchors
for my $text ("  a b \t", "a\n", "\n", '', " a \n\n", 'a') {
    printf "%vd|%vd|%vd|%vd|%vd\n", $text =~ s/^\s+//r, $text =~ s/\s+$//r, $text =~ s/ *$/./r, $text =~ s/[ a]+\z//r, $text =~ s/^\s*|\s*$//gr;
}
