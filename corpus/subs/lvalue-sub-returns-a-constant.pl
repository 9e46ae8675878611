# An lvalue sub cannot hand a constant to an assignment, even one that was folded or inlined.
sub answer () { 42 }
sub inlined : lvalue { answer }
sub folded : lvalue { 1 + 2 }
eval { inlined = 1 };
print $@;
eval { (folded) = 1 };
print $@;
print inlined, folded, "\n";
