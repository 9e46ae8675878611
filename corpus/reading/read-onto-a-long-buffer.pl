# Reading at the end of a long buffer adds to it, and it can be searched in between.
# features: read, sysread, index, rindex
open my $in, '<', \join('', map { "line $_\n" } 1 .. 20_000) or die $!;
my ($holder, $sum) = ({ text => '' }, 0);
while (read $in, $holder->{text}, 999, length $holder->{text}) {
    $sum += rindex($holder->{text}, "\n") + rindex($holder->{text}, '7', -1) + index($holder->{text}, '99', -5);
    $sum += rindex($holder->{text}, 'line', 1000) + index($holder->{text}, 'absent');
}
print "$sum ", length $holder->{text}, "\n";
