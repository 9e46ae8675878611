# $^R carries the result of one code block to the next.
# features: m//
'1 2 39' =~ /(?{0})(?:(\d+)\b\s*(?{ $^R + $^N }))+/;
print "$^R\n";
