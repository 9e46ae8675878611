# while (<FH>) tests for definedness, so a last line of 0 is read.
# features: <FH>, readline, defined
open my $in, '<', \"1\n0" or die $!;
while (my $line = <$in>) { print "[$line]" }
seek $in, 0, 0;
my $line;
print "[$line]" while ($line = <$in>) and 1;
print "\n";
