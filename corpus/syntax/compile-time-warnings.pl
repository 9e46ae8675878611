# Legal but suspect code draws warnings while it is compiled.
# features: warnings
use warnings;
my @list = qw(a, b);
my $twice;
my $twice = @list[0];
print "assigned\n" if $twice = 1;
'ignored';
$main::lonely = 1;
