# A list holds variables themselves, so a later item can change an earlier one.
# features: lists
use warnings;
my $count = 1;
our $total = 10;
sub bump { $total++; $count++ }
sub both { return ($count, $count += 2) }
sub show { print join(',', @_), "\n" }

my @copy = ($count, $count++, ++$count);
show @copy;
show @{ [ $count, bump(), $total, map { $total += $_ } 1, 2 ] };
show both();
my $pair = { before => $total, step => bump() };
show @$pair{qw(before step)};
my ($first, $second) = ($count, $count = 50);
print $first, ' ', $second, ' ', $count, ' ', $count--, "\n";
print "$count @{[ bump() ]} $count\n";
print pack('A2 A2 A2', $count, (bump()) x 2), "\n";

my %seen = (key => 1);
my @queue = (1, 2);
@copy = ($seen{key}, @queue, $queue[0] += $seen{key}++);
show @copy;
'abc' =~ /(a)/;
@copy = ($1, 'xyz' =~ /(y)/);
show @copy;
@copy = ($total, local $total = 0);
show @copy;
