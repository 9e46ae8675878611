# A capture inside a lookahead finds matches that overlap.
# features: /g
print join(' ', '12345' =~ /(?=(\d{3}))/g), "\n";
