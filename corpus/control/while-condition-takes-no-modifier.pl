# Only the clauses of a three-part for may have a statement modifier.
for my $loop ('while (0 if 1) {}', 'until (1 for 1) {}', 'for (; 0 if 1;) {}', 'for (; 0; 1 if 1) {}') {
    print "$loop: ", eval "$loop; 1" ? "compiles" : $@ =~ s/ at .*//sr, "\n";
}
