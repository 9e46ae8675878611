# Writing to a pipe with no reader is fatal, unless PIPE is ignored.
# features: pipe, %SIG, syswrite
use strict;
use warnings;

pipe my $reader, my $writer or die $!;
close $reader;
$| = 1;
{ local $SIG{PIPE} = 'IGNORE'; print syswrite($writer, 'x') // "$!", "\n" }
syswrite $writer, 'x';
print "not reached\n";
