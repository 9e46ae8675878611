# `local` on a tied element uses EXISTS and DELETE even if AUTOLOAD supplies them.
sub Logged::TIEHASH { bless [] => 'Logged' }
sub Logged::DESTROY { }
sub Logged::AUTOLOAD { print "$Logged::AUTOLOAD\n"; 0 }
tie my %hash, 'Logged';
{ local $hash{key} = 1; print "inside\n" }
