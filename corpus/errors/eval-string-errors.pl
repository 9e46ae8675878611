# A string eval catches compile errors, and numbers its file.
# features: eval, $@
use strict;
use warnings;

for my $source ('1 +* 2', '$undeclared', 'die "at run time"', "\n\nwarn 'third line'; 1") {
    eval $source;
    print "[$@]\n";
}
