# Module::Metadata finds packages and versions without loading the file.
# requires: Module::Metadata
use strict;
use warnings;

use Module::Metadata;
open my $out, '>', 'Demo.pm' or die $!;
print $out "package Demo;\nour \$VERSION = '1.' . '25';\npackage Demo::Inner v2.0.1;\ndie;\n";
close $out;
my $about = Module::Metadata->new_from_file('Demo.pm');
print "$_ ", $about->version($_), "\n" for $about->packages_inside;
