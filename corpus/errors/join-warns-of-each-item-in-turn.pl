# join reads a substr that sort or grep passed on only when it gets to it.
# features: join, substr, warnings
use warnings;
my ($unset, %hash);
print join('-', sort { length $a <=> length $b } $hash{key}, substr('a', 2), undef), "\n";
print join('-', $unset, grep { 1 } $unset, substr('a', 2), $unset), "\n";
print join($unset, reverse grep { 1 } substr('a', 2), $unset), "\n";
$hash{+undef} = 0 ? 1 : "<$unset>";
$hash{+undef} .= 1 && $unset . $unset;
print scalar(reverse 'a', grep { 1 } $unset, substr('a', 2)), "\n";
my @reversed = reverse grep { 1 } substr('abc', 1), 'x';
print "@reversed\n";
