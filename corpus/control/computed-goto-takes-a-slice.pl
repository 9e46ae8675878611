# Parentheses after goto, next and last do not end the operand.
my $choice = 1;
goto ('FIRST', 'SECOND')[$choice];
FIRST: print "first\n";
SECOND: print "second\n";
OUTER: for (1, 2) { for (1, 2) { print "once\n"; last ('OUT') . 'ER' } }
for (1, 2) { next(); print "never\n" }
