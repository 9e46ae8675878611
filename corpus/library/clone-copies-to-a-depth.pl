# clone keeps classes and cycles, shares code, and stops copying at the depth that it is given.
# features: bless
# requires: Clone
use Clone 'clone';
my $original = bless { list => [[1]], code => sub { 1 }, text => \'a' }, 'Thing';
$original->{self} = $original;
for my $copy (clone($original), clone($original, 1), clone($original, 2)) {
    print join(' ', ref $copy, map { $copy->{$_} == $original->{$_} ? 'shared' : 'copied' } qw(list code text)), "\n";
    print $copy->{list}[0] == $original->{list}[0] ? "inner shared\n" : "inner copied\n";
}
