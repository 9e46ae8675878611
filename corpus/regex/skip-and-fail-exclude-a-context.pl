# (*SKIP)(*FAIL) passes over what should not be searched.
# features: /g, alternation
print join('|', 'a "b c" d' =~ /"[^"]*"(*SKIP)(*FAIL)|\w/g), "\n";
