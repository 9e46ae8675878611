# A code block sees the match so far, and leaves its value in $^R.
# features: m//
my @seen;
'ab12' =~ /([a-z]+)(?{ push @seen, "$^N at " . pos })(\d)(?{ $2 * 10 })/;
print "@seen $^R\n";
