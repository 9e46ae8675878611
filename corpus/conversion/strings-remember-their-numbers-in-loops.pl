# A string that a loop, a sub or a sort has used as a number is one for bit operators and JSON::PP.
# features: sort, <=>
use JSON::PP;
use List::Util 'max';
my $json = JSON::PP->new->canonical;
sub either { my ($x, $y) = @_; return 0 if $x < 0; $x | $y }
print either(split /,/, '12,5'), "\n";
my @people;
for ('ann,31', 'bob,5') { my ($name, $age) = split /,/; push @people, { age => $age } if $age > 3 }
print $json->encode(\@people), "\n";
my ($total, @summed, @partly);
@summed = @partly = split /,/, '3,1,2';
$total += $_ for @summed;
for my $part (@partly) { $total += $part if $total < 8 }
print $json->encode([\@summed, \@partly]), "\n";
my @unsorted = split /,/, '3,1.5,2';
print $json->encode([[sort { $b <=> $a } @unsorted], \@unsorted, max split /,/, '4,7']), "\n";
my %rank = split /,/, '3,1,2,1';
my @ranked = sort { $rank{$b} <=> $rank{$a} or $a <=> $b } keys %rank;
print $json->encode([\@ranked, \%rank]), "\n";
