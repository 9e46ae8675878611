# ExtUtils::Manifest reads quoted names and finds missing files.
# requires: ExtUtils::Manifest
use strict;
use warnings;

use ExtUtils::Manifest qw(maniread manicheck);
open my $out, '>', 'MANIFEST' or die $!;
print $out "MANIFEST\n'two words' a comment\n";
close $out;
print join('|', sort keys %{ maniread() }), "\n", manicheck(), "\n";
