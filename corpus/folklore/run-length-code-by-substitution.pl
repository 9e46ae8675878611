# Encodes and decodes runs with one substitution each.
use strict;
use warnings;

my $code = 'aaabccddddddddddde' =~ s/(.)\1*/length($&) . $1/ger;
print "$code ", $code =~ s/(\d+)(\D)/$2 x $1/ger, "\n";
