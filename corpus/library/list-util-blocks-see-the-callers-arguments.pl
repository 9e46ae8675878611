# The block of `first`, `any` and their kin has no `@_` of its own.
# requires: Math::BigInt
use List::Util qw(any first head pairmap reduce uniqint);
use Scalar::Util qw(dualvar looks_like_number);

sub is_colour { any { $_ eq $_[0] } qw(red green) }
print join(',', map { is_colour($_) ? 'yes' : 'no' } qw(green cat)), "\n";

sub joined { reduce { "$a$_[0]$b" } 1 .. 3 }
sub labelled { pairmap { "$_[0]:$a=$b" } x => 1, y => 2 }
print joined('-'), ' ', join(' ', labelled('at')), "\n";

sub nested { first { any { $_ == $_[0] } 1 .. $_ } 1 .. 5 }
sub consuming { first { !shift } 1 .. 5; scalar @_ }
my $stored = sub { $_ > $_[0] };
sub through_variable { &first($stored, 1 .. 5) }
print join(' ', nested(3), consuming(1, 0, 1), through_variable(3)), "\n";

eval { &first() } or print $@;
eval { &head() } or print $@;

require Math::BigInt;
print join(' ', uniqint(map(Math::BigInt->new($_), '1e25', '1e25', 2), 2.5)), "\n";
print join(',', map { looks_like_number($_) ? 1 : 0 } !1, !0, dualvar(1, 'one'), dualvar(0, '12')), "\n";
