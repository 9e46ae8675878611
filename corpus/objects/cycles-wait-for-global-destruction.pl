# A cycle lives until the program ends, unless it is weak.
# features: bless, END
use strict;
use warnings;

use Scalar::Util 'weaken';
sub Node::DESTROY { print "$_[0]{name} in ${^GLOBAL_PHASE}\n" }
for my $name (qw(strong weak)) {
    my $node = bless { name => $name }, 'Node';
    $node->{self} = $node;
    weaken $node->{self} if $name eq 'weak';
}
END { print "end\n" }
