# a loop aliases what a do block gives only if the block is one statement
my @numbers = (1, 2);
$_++ for do { @numbers };
print "@numbers\n";
$_++ for do { my $other; @numbers };
print "@numbers\n";
$_++ for do { if (@numbers) { @numbers } else { () } };
print "@numbers\n";
