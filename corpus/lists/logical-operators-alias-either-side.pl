# Whichever operand of || or // is chosen, a loop aliases it.
my ($none, $count, @rest) = (undef, 1, 10, 20);
$_++ for $none // $count;
$_++ for $count // @rest;
$_++ for $count || @rest;
$_++ for $none // @rest;
print "$count @rest\n";
