# study is true for a string that is not empty, and matching goes on as before.
# features: study
my $text = 'needle in a haystack';
print join(' ', map { study($_) ? 'true' : 'false' } $text, ''), "\n";
print $text =~ /(h\w+)/, "\n";
