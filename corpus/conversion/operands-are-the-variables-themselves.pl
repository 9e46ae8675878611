# An operator sees what a later operand has made of the same variable or element.
# features: warnings
use warnings;
{
    my @array = (1e15);
    my @copies = ($array[0], 1 & $array[0]);
    print "@copies\n";
}
{
    my @array = (-1e15);
    print $array[0] < $array[1] <= $array[0] ? 'yes' : 'no', " @array\n";
}
{
    my $text = 'a';
    print scalar(1 && $text) - ($text + 1), "\n";
    my $other = 'b';
    print +(1 ? 'b' : $other) >= -$other + $other ? 'yes' : 'no', "\n";
}
{
    my @array = (undef, 1);
    print scalar(reverse do { $array[-2] + 2 }, @array), "\n";
    print join($array[7], map { $_ } @array[7, 1]), "\n";
}
{
    my $unset;
    print 'a' ne length(scalar((1, $unset)[1])) ? 'yes' : 'no', "\n";
}
my $count = 'a';
$count += 1;
print $count += 2305843009213693953 / 3, ' ', 1e16 + (1e16 - 9007199254740992), "\n";
print join(' ', sort { $a <=> $b } grep { 1 } (substr 'abc', 1) x 2), "\n";
{
    my $large = 1e15;
    my @texts = ('a');
    print -1e15 < 'a' <= $large ? 'yes' : 'no', " $large\n";
    print scalar((values @texts)[0]) >= scalar((values @texts)[0]) ? 'yes' : 'no', "\n";
    my @unset = (undef);
    print join('-', $unset[0], $unset[0] . 1), "\n";
}
print scalar(grep { $_ == $_ } (substr 'abc', 7)[0]), "\n";
print scalar(grep { $_ == $_ } reverse(('a' .. 'b') x 2)), "\n";
