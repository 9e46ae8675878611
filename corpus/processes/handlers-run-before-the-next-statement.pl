# The signal that a write, a `close` or a command raises is handled at once, and one can end a blocked write.
# features: %SIG, pipe, close, qx
use Time::HiRes 'ualarm';
$| = 1;
$SIG{$_} = sub { print "caught $_[0]\n" } for qw(PIPE CHLD);
pipe my $reader, my $writer or die $!;
close $reader;
print $writer 'buffered';
close $writer;
print "closed\n";
pipe $reader, $writer or die $!;
close $reader;
$writer->autoflush;
printf $writer 'at once';
print "printed\n";
my $output = `true`;
print "ran\n";
$SIG{ALRM} = sub { die "too slow\n" };
pipe $reader, $writer or die $!;
eval { ualarm 200_000; print $writer 'a' x 200_000; 1 } or print $@;
$SIG{PIPE} = 'IGNORE';
close $reader;
close $writer;
