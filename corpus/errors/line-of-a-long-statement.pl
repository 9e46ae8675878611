# Which line of a statement of several lines counts as its own.
# features: caller
use warnings;
sub line { print((caller)[2], "\n"); 1 }
my %table;
sub early {
    return
        if line();
}
sub record {
    return {
        first => line(),
    };
}
sub pair {
    return (
        line(),
        2,
    );
}
early(), record(), pair();
$table{list} = [
    line(),
];
defined($table{list})
    and line();
my $plain = {
    first => line(),
};
