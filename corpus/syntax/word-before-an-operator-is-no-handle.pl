# After `print`, a word followed by an operator that cannot start a term is a string.
# features: print
print WORD . "s\n";
print WORD == 0, "\n";
print WORD != 1, "\n";
eval 'use strict; print WORD . "s"';
print $@;
