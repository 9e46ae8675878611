# A temporary of a condition lasts through the branch that runs.
# features: DESTROY
use warnings;
package Guard { sub new { bless [ $_[1] ] } sub DESTROY { print "end $_[0][0]\n" } }
if (Guard->new('lone')) { print "body\n" }
if (Guard->new('pair')) { print "one\n"; print "two\n" }
if (Guard->new('scoped')) { print my $line = "with my\n" }
if (!Guard->new('else')) { } else { print "otherwise\n" }
print "done\n";
