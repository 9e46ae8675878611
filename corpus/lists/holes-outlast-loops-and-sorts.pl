# foreach, sort and reverse leave a missing element missing, and a reference to the loop's variable creates it.
use warnings;
sub count { print scalar(@_), "\n" }
my @gapped = (1, 2, 3);
delete $gapped[1];
count(sort { $a cmp $b } @gapped);
count(reverse @gapped);
tr/a/b/ for @gapped;
print join('-', @gapped), "\n";
@gapped = sort @gapped;
print "@gapped\n";
delete $gapped[0];
my @references;
push @references, \$_ for @gapped;
print exists $gapped[0] ? "created\n" : "missing\n";
my @short;
count(substr(substr($short[1], 0), 0, 1));
print scalar(@short), "\n";
$#short = 0;
count(@short);
chop @short;
print exists $short[0] ? "created\n" : "missing\n";
