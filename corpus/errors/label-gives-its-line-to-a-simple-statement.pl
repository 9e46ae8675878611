# A simple statement is on the line of its first label. A compound one is on its own.
sub line { print +(caller)[2], "\n"; 0 }
FIRST:

SECOND:
    line();
LOOP:
    while (line()) { }
