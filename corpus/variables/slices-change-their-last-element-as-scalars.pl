# Where an operator changes one scalar, a slice stands for its last element. `defined $$x` gives `$x` a referent.
# features: slices, defined
use strict;

my (%count, @words);
@count{$_}++ for qw(a b a);
@count{ 'a', 'b' } += 10;
@words[0] ||= 'cat';
@words[ 0, 1 ] .= 'dog';
@words[0] =~ s/c/b/;
my $list = \@words;
@$list[1] =~ tr/d/f/;
print "@count{qw(a b)} @words\n";

my $nothing;
print defined $$nothing ? 'defined' : 'undefined', ' ', ref $nothing, "\n";
eval $_ or print $@ for 'my $x; ++$x = 1', '(keys %count) = 1';
