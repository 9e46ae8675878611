# A read-only hash keeps its set of keys, even those that are deleted.
# features: delete, exists
my %point = (x => 1, y => 2);
Internals::SvREADONLY(%point, 1);
delete $point{x};
$point{x} = 3;
eval { $point{z} = 4 };
print $@;
Internals::SvREADONLY(%point, 0);
$point{z} = 5;
print join(' ', map { "$_=$point{$_}" } sort keys %point), "\n";
