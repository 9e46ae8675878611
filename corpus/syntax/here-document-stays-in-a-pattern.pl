# A here-document inside a code block is part of the pattern's text.
my $pattern = qr/a(?{ $main::seen = "<${\ <<END}>"
inside
END
})b/;
print "$pattern\n";
print "ab" =~ $pattern ? $main::seen : 'no', "\n";
