# A list, or a string of plain words, runs without the shell.
# features: system, {PROGRAM} LIST
use strict;
use warnings;

$ENV{WORD} = 'expanded';
system 'echo   plain   words';
system 'echo $WORD';
system 'echo', '$WORD';
system {'sh'} 'renamed', '-c', 'echo $0';
