# If printing the last error dies too, that error goes to the real standard error.
# features: tie, die

sub TIEHANDLE { bless [] }
sub PRINT { print STDOUT "tied: $_[1]"; die "cannot print\n" }
tie *STDERR, 'main';
$! = 0;
die "first\n";
