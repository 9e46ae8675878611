# A weak reference clears however its target leaves the array.
# features: splice, undef, bless
use strict; use warnings;
use Scalar::Util 'weaken';
my @drops = (
    [ overwrite => sub { $_[0]{ring}[0] = 0 } ],
    [ undef     => sub { $_[0]{ring}[0] = undef } ],
    [ shrink    => sub { $#{ $_[0]{ring} } = -1 } ],
    [ splice    => sub { splice @{ $_[0]{ring} }, 0, 1; return } ],
);
for my $drop (@drops) {
    my $cache = { ring => [ bless [], 'Entry' ] };
    weaken(my $watch = $cache->{ring}[0]);
    my $before = $watch ? 'live' : 'gone';
    $drop->[1]->($cache);
    print "$drop->[0]: $before then ", $watch ? 'live' : 'gone', "\n";
}
