# After &name; and then goto, the last sub still works on the first caller's @_.
sub take_last { my $last = pop; print "took $last\n" }
sub again     { goto &take_last }
sub with_flag { push @_, 'flag'; goto &again }
sub outer     { &with_flag; print "@_\n"; &again; print "@_\n"; with_flag(@_); print "@_\n" }
outer(1, 2, 3);
