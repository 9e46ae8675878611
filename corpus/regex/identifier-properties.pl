# Perl's own properties for identifiers are there for modules to use.
# features: classes
for my $character ('a', '_', '1', '-', "\x{3b1}") {
    print $character =~ /\p{_Perl_IDStart}/ ? 1 : 0, $character =~ /\p{_Perl_IDCont}/ ? 1 : 0, "\n";
}
