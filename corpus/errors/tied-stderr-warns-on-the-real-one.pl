# A warning from inside a tied STDERR's PRINT goes to the real standard error.
sub TIEHANDLE { bless [] }
sub PRINT     { print STDOUT "tied: $_[1]"; warn "from inside\n" }
tie *STDERR, 'main';
warn "first\n";
warn "second\n";
