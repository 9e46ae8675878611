# As an argument, a count of keys is read when it is used. `reverse` takes `$#array` at once. A `substr`
# that `grep` keeps is read again at the end.
use warnings;

sub show { print join(' ', map { $_ // 'undef' } @_), "\n" }
my %hash = (a => 1);
show(scalar(keys %hash), $hash{b} = 1);
my @array = (1);
show(reverse $#array, $array[3] = 1);
my @kept = grep { !/a/ } substr('a', 5), undef;
my $kept = grep { !/a/ } substr('a', 5), undef;
each %hash;
show(scalar(keys %hash));
show(scalar(grep { defined } scalar(each %hash), scalar(each %hash)));
show((scalar(@array && substr 'a', 7))[1]);
show(reverse 1, @array ? substr('a', 7) : $array[9]);
show(scalar(scalar(substr('a', 7) && 1) // 1));
show(sort { lc $a cmp lc $b } scalar(@array && substr 'a', 7), 1);
