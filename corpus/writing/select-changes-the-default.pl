# `select` redirects `print` and `$|`, and returns the handle before.
# features: select, $|
use strict;
use warnings;

open my $log, '>', 'log' or die $!;
my $before = select $log;
$| = 1;
print 'logged';
my $during = select $before;
print "$before $| ", ref $during, ' ', -s 'log', "\n";
