# After a sign and a space, what starts like Inf or NaN is "treated as 0", and anything else "isn't numeric".
use warnings;
for my $text ('- inf', '+  nab', '- abc', ' inf') {
    my $copy = $text;
    $copy++;
    print "$copy\n";
}
