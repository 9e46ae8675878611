# no warnings overrides -w, while -W and -X override every pragma.
# features: switch:-w, warnings
system $^X, $_, '-e', 'my $x; { no warnings; $x . "" eq 1 and die } { use warnings; $x + 1 == 5 and die } print "done\n"' for '-w', '-W', '-X';
