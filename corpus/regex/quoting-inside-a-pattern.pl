# \Q quotes up to \E, variables included.
# features: m//, quotemeta
my $text = 'a.b*';
print join('', map { /^\Q$text\E+$/ ? 1 : 0 } 'a.b*', 'a.b**', 'axb', 'a.bb'), "\n";
print qr/\Q$text (\E\d/, "\n";
