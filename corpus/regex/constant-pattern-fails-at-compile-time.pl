# A constant pattern is checked even if it never runs.
# features: m//
eval 'print "ran\n"; /(/ if 0; 1' or print $@;
