# A constant in a loop and a scalar on both sides warn once that they are not numeric. A substr lvalue warns each time.
# features: sort, grep, substr, atan2
use warnings;
my @results = map { $_ + 'one' } 1 .. 3;
my %h = (key => 'two');
my $result = $h{key} == $h{key};
my $word = 'three';
$result = atan2 $word, $word;
@results = sort { $a <=> $b } grep { $_ == $_ } substr('four', 0), 1;
$result = grep { /a/ } substr(undef, 0);
{
    no warnings;
    my $quiet = 'five';
    $result = $quiet + 1;
    print ++$quiet, "\n";
}
my $endless = 'Inf!';
print ++$endless, "\n";
my @mixed = ('six', '007');
@results = grep { $_ > 1 } @mixed;
@results = grep { $_ == $_ } @mixed;
print join(' ', map { ++$_ } @mixed), "\n";
print -$word, "\n";
{ use warnings; my @within = map { -1 < 'middle' <= 0 } 1, 2; print "@within\n" }
{ use warnings; print scalar(grep { $_ == 0 } ('a' .. 'c')[1, 1]), "\n" }
