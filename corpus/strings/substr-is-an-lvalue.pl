# Any operator can change part of a string through substr.
# features: substr, s///, tr
my $text = 'aaaa-1999-bbbb';
substr($text, 0, 2) =~ s/a/AA/g;
substr($text, -2) =~ tr/b/c/;
substr($text, 7, 4)++;
substr($text, 0, 1) .= '!';
print "$text\n";
