# tr works through substr.
# features: tr, substr
my $text = 'hello world';
substr($text, 6) =~ tr/a-z/A-Z/;
print "$text\n";
