# Assigning to a list of scalars gives split a limit of one more.
# features: split
my $count = (my ($first, $second) = split /,/, 'a,b,c,d,e');
print "$count $first $second\n";
my ($one, $two, $three) = split /,/, 'a,,';
print map({ defined ? "[$_]" : 'undef' } $one, $two, $three), "\n";
