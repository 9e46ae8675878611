# A three-part `for` with one plain statement, and a `for` modifier, warn at the line of the `for`.
# features: for, warnings
use warnings;

our $shared = 0;
my ($sum, @missing) = 0;
for (my $i = 0; $i < 1; $i++) {
    $sum += $missing[$i];
}
for (my $i = 0; $i < 1; $i++) {
    if (!$sum) {
        my $next = $missing[$i] + 1;
    }
}
for (my $i = 0; $i < 1; $i++) {
    $sum += $missing[$i];
    $sum++;
}
for (my $i = 0; $i < 1; $i++) {
    $shared += $missing[$i];
}
for (my $i = 0; $i < 1; $i++) {
    warn 'its own line';
}
$sum += $missing[$_]
    for 0;
