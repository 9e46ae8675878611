# scalar gives an array's length, a list's last item and a hash's size.
# features: scalar
my @items = qw(a b c);
my %pairs = (a => 1, b => 2);
sub context { wantarray ? 'list' : 'scalar' }
print join(' ', scalar(@items), scalar(%pairs), scalar(context()), scalar((7, 8, 9)[0, 1]), scalar reverse 'ab', 'cd'), "\n";
