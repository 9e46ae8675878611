# A substitution through substr can change the length.
# features: substr, s///
my $text = 'a-a-a-a';
substr($text, 2, 3) =~ s/a/bbb/g;
print "$text\n";
