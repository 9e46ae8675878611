# -c runs BEGIN and CHECK blocks, and reports errors with its own last line.
# features: switch:-c, END
system $^X, '-ce', 'BEGIN { print "begin\n" } CHECK { print "check\n" } INIT { print "init\n" } END { print "end\n" }';
system $^X, '-ce', 'use strict; $undeclared';
print $? >> 8, "\n";
