# Builds a trie by pointing a reference at each level in turn.
use strict;
use warnings;

my $trie;
for my $word (qw(to tea ten in)) {
    my $node = \$trie;
    $node = \$$node->{$_} for split //, $word;
    $$node->{''} = 1;
}
sub show { my $node = shift; ref $node ? '(' . join('', map { $_ . show($node->{$_}) } sort keys %$node) . ')' : '.' }
print show($trie), "\n";
