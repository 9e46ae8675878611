# From its second turn, a loop's condition reports the line of the body's last statement.
# features: while, caller
use warnings;

my $turns;
sub again { print +(caller)[2], ' '; $turns++ < 2 or $turns = !print "\n" }

my $count;
while (again()) {
    $count++;
    $count++;
}
while (again()) {
    next if $count;
    $count++;
}
while (my $more = again()) {
    $count++;
}
while (again()) {
    $count++;
} continue {
    $count++;
}
for (my $step = 0; again(); ) {
    $count++;
}
for (; again(); $count++) {
    $count++;
}

my $limit = 1;
until ($limit == 0) {
    undef $limit;
}
$limit = 1;
until ($limit == 0) {
    no warnings;
    undef $limit;
}
