# do FILE gives undef with $! or $@ set.
# features: do, $@, $!
use strict;
use warnings;

open my $fh, '>', 'broken.pl' or die $!;
print $fh 'die "inside\n"';
close $fh;
do './broken.pl';
print "error: $@";
do './missing.pl';
print "error: [$@] $!\n";
