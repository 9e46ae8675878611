# What code in a negative lookahead left in $^R is gone once the assertion fails.
# features: m//
'a' =~ /(?:(?!(?{ 1 }))a)?/;
print $^R // 'undef', "\n";
