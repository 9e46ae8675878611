# Storable refuses data that is nested deeper than its limits, unless they are lifted.
# features: Storable
# requires: Storable
use warnings;
use Storable 'dclone';
($Storable::recursion_limit, $Storable::recursion_limit_hash) = (20, 10);
for my $wrap (sub { [@_] }, sub { +{ inner => @_ } }, sub { \(my $copy = shift) }) {
    my ($data, $depth) = (1, 0);
    do { $data = $wrap->($data); $depth++ } while eval { dclone $data };
    print "$depth: ", $@ =~ s/ at .*//sr, "\n";
    local ($Storable::recursion_limit, $Storable::recursion_limit_hash) = (-1, -1);
    print ref dclone($data), "\n";
}
