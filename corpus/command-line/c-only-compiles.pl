# `-c` runs BEGIN and CHECK blocks, and nothing else.
# features: switch:-c

system $^X, '-ce', 'BEGIN { print "begin\n" } CHECK { print "check\n" } print "run\n"; END { print "end\n" }';
print "$?\n";
