# chop shortens each item, and a hash's values but not its keys.
# features: chop
my @words = qw(one two);
my %names = (key => 'value');
print chop(@words), chop(%names), " @words @{[%names]}\n";
chop(my ($left, $right) = ('ab', 'cd'));
print "$left$right\n";
