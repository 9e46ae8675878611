# A repeat looks for the text after a code block first, so the block runs only where that text is.
# features: m//
my $runs = 0;
"aacab" =~ /^a*(?{ $runs++ })b/;
print "$runs\n";
"aacab" =~ /^a*(?{ $runs++ })\d/;
print "$runs\n";
