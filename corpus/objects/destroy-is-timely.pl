# An object goes when its last reference does.
# features: bless
use strict;
use warnings;

sub Noisy::DESTROY { print "destroy $_[0]{name}\n" }
sub make { return bless { name => shift }, 'Noisy' }
make('temporary');
print "after the statement\n";
my $kept = make('overwritten');
$kept = make('deleted');
my %holder = (key => $kept);
undef $kept;
print "still held\n";
delete $holder{key};
print "done\n";
