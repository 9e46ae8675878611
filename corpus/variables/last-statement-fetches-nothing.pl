# A FETCH that unties leaves its value behind, and a program's last statement is in void context.
sub TIESCALAR { bless [] }
sub FETCH     { print "fetch\n"; untie $once; 4 }
sub STORE     { print "store $_[1]\n" }
tie $once, 'main';
print "$once\n" for 1, 2;
tie my $last, 'main';
$last = 1;
