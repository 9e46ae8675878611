# chomp and chop of one undefined scalar warn with its name.
# features: chomp, chop
use warnings;
my $line;
print chomp $line, "\n";
print '[', chop $line, "]\n";
