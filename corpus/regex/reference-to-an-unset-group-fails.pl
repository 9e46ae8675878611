# A reference to a group that took no part fails, while one to an empty group succeeds.
# features: back-references
print 'b' =~ /^(a)?\1b/ ? 1 : 0, 'b' =~ /^(a?)\1b/ ? 1 : 0, 'b' =~ /^(a)?\1?b/ ? 1 : 0, "\n";
