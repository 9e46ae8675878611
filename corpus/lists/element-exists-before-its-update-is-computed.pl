# The target of += and its kin exists by the time the right side runs.
# features: keys, split
use warnings;
my (@a, %h);
$a[3] += @a;
$a[5] .= $#a;
$h{first} += %h;
$h{second} //= keys %h;
print join(' ', @a[3, 5], @h{qw(first second)}), "\n";
print scalar(my ($first) = split //, 'abcde', 0), "\n";
