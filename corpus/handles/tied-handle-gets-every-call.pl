# Each function on a tied handle calls its method.
# features: print, printf, readline, getc, read, syswrite, close, eof, seek, tell, binmode, fileno
use strict;
use warnings;

package Logger;
our $AUTOLOAD;
sub TIEHANDLE { bless [] }
sub DESTROY   { }
sub AUTOLOAD  { shift; print STDOUT "$AUTOLOAD(@_)\n"; 1 }

package main;
tie *FH, 'Logger';
my $buffer = 'buffer';
print FH 1, 2;
printf FH '%d', 3;
scalar <FH>;
getc FH;
read FH, $buffer, 4, 1;
syswrite FH, 'data';
my @ignored = (eof FH, seek(FH, 1, 2), tell FH, binmode(FH, ':raw'), fileno FH, open(FH, '<', 'name'), close FH);
