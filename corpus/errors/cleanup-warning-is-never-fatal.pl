# A destructor that dies gives a warning, even where warnings are fatal.
use warnings FATAL => 'all';
sub DESTROY { die "failed\n" }
{ my $object = bless [] }
print "alive\n";
