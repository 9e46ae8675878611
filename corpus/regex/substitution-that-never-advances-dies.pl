# A global substitution that keeps matching in one place dies, after a number of turns that the length sets.
# features: s///, /g
for my $text ('a', 'aaa') {
    my $turns = 0;
    eval { (my $copy = $text) =~ s/(a|\K)++a|/$turns++/ge; 1 } or print "$turns $@";
}
