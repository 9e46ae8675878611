# An argument whose negative index is out of range does not come to exist when the array grows.
my @array = (1);
eval { sub { @array = 1 .. 5; print $_[0] // 'undef', "\n"; $_[0] = 9 }->($array[-4]) };
print $@, "@array\n";
my @made;
my @copies = map { $_ } @array ? (@array ? $made[1] : 1) : 1;
print scalar(@made), "\n";
