# whatever lies between a die and its eval is undone in order, on every turn of a loop
# features: eval, die, local
use feature qw(try defer);
no warnings;
our $level = 'outer';
sub Guard::DESTROY { print "gone $_[0][0] at level $level\n" }
sub guard { bless [@_], 'Guard' }
sub inner {
    my $guard = guard('inner');
    local $level = 'inner';
    defer { print "deferred\n" }
    for my $step (1, 2) { my $held = guard("step $step"); die { turn => $_[0] } if $_[0] == $step }
    return 'fine';
}
sub middle { my $guard = guard('middle'); inner(@_) }
sub sorter { sort { die "in sort\n" } 1, 2 }
sub jumper { no warnings; last TURN if $_[0] == 3; die "stayed\n" }
TURN: for my $turn (1 .. 4) {
    my @got = eval { my $guard = guard('eval'); if ($turn) { my $other = guard('if'); inner($turn) } };
    print "direct: [@got] ", ref $@ ? $@->{turn} : "none", "\n";
    print 'through: ', eval { middle($turn) } // $@->{turn}, "\n";
    try { inner($turn); die "own\n" } catch ($error) { print 'caught ', ref $error || $error, "\n" }
    eval { eval { die "first\n" }; print "inner $@"; $turn == 1 ? die "second\n" : print "spared\n" };
    print "outer $@\n";
    eval { my @sorted = sorter() } or print $@;
    eval { { jumper($turn) } };
    print $@;
}
