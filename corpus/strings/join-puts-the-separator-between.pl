# join flattens its list, and needs two items to use the separator.
# features: join
my @letters = qw(a b);
print join('|', join('-', @letters, 1.50, [1]->[0]), join('-'), join('-', 'x'), join('', @letters)), "\n";
printf "%vx\n", join "\x{100}", "\xe9", 'a';
