# `-|` with no command forks, and the child's output is the parent's input.
# features: open, "-|", fork
use strict;
use warnings;

my $pid = open(my $child, '-|') // die $!;
if ($pid == 0) {
    print "from the child\n";
    exit 2;
}
print "read: $_" while <$child>;
close $child;
print $? >> 8, "\n";
