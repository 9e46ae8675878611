# m?? matches once, until reset.
# features: any delimiter
for (qw(a1 a2 reset a3 a4)) {
    reset if $_ eq 'reset';
    print "$_\n" if m?^a?;
}
