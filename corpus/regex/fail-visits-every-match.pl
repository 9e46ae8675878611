# (*FAIL) makes the engine try every way to match.
# features: quantifiers
my @seen;
'abc' =~ /(\w+)(?{ push @seen, $1 })(*FAIL)/;
print "@seen\n";
