# Where an operator is expected, & * and % are operators, and perl warns if they were likely meant otherwise.
use warnings;
no warnings qw(numeric reserved);
sub mask { 6 }
my $bits = 3
    &mask;
print $bits, ' ', 3 *word, "\n";
our @time = (5);
print ${time[0]}, "\n";
