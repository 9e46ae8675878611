# Barewords pass in the branch that a constant `//` rules out, and only there.
use strict;
use constant { NOTHING => undef, ZERO => 0 };

for my $condition ('NOTHING // 1', 'ZERO // 1', 'NOTHING // NOTHING // 1', '(ZERO || NOTHING) // 1', '(NOTHING && 1) // 0') {
    my @verdicts = map { eval "my \$x; if ($condition) $_; 1" ? 'passes' : 'refused' } '{ $x = WORD }', '{ } else { $x = WORD }';
    print "$condition: @verdicts\n";
}
