# Multiplies a Roman numeral by ten with tr.
use strict;
use warnings;

my @units = ('', qw(I II III IV V VI VII VIII IX));
for my $number (4, 49, 1994, 3888) {
    my $roman = '';
    $roman = $roman =~ tr/IVXLC/XLCDM/r . $units[$_] for split //, $number;
    print "$number $roman\n";
}
