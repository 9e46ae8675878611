# \b{wb} keeps contractions and numbers whole, and \b{sb} finds sentences.
# features: \b
my $text = "Don't pay 3.50 today. Is it late? Yes.";
print join('|', split /\b{wb}/, $text), "\n";
print join('|', split /\b{sb}/, $text), "\n";
eval { my $pattern = '\b{2}'; qr/$pattern/ };
print $@;
