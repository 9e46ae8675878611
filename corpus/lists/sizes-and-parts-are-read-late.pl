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
