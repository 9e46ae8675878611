# dclone keeps sharing, cycles, classes and weak references, and shares nothing with the original.
# features: Storable
# requires: Storable
use Storable 'dclone';
use Scalar::Util qw(weaken isweak);
my $parent = bless { children => [] }, 'Node';
push @{ $parent->{children} }, { parent => $parent } for 1, 2;
weaken $_->{parent} for @{ $parent->{children} };
$parent->{eldest} = $parent->{children}[0];
my $copy = dclone $parent;
print join(' ', ref $copy, map { $_ ? 'yes' : 'no' } $copy == $parent, $copy->{eldest} == $copy->{children}[0],
    $copy->{eldest}{parent} == $copy, isweak $copy->{eldest}{parent}), "\n";
eval { dclone [sub { }] };
print $@ =~ s/ at .*//sr, "\n";
