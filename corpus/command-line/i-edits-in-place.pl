# `-i` replaces each file, keeping a backup if asked.
# features: switch:-i, switch:-p, ARGVOUT

for my $name (qw(a b)) { open my $fh, '>', $name or die $!; print $fh "old $name\n" }
chmod 0640, 'a';
system $^X, '-pi.bak', '-e', 's/old/new/', 'a', 'b';
system $^X, '-ni', '-e', 'print ARGVOUT uc; print STDOUT "$ARGV\n"', 'b';
@ARGV = qw(a a.bak b b.bak);
print <>;
