# Assigning a glob or its IO slot makes two names for one handle.
# features: globs, barewords, $.
open IN, '<', \"one\ntwo\nthree\n" or die $!;
*SAME = *IN;
*SLOT = *IN{IO};
print scalar <SAME>, scalar <SLOT>, "$.\n";
close SLOT;
print eof IN ? "closed for all\n" : "open\n";
