# wait gives each child once, and then -1.
# features: wait, fork, $?, $!
my %codes = map { my $child = fork // die $!; exit $_ unless $child; ($child => $_) } 1 .. 5;
while ((my $child = wait) > 0) { delete $codes{$child} if $codes{$child} == $? >> 8 }
print scalar keys %codes, " $? $!\n";
