# A file without a package statement compiles into the package that loads it.
# features: packages, do
use strict;
use warnings;

open my $fh, '>', 'library.pl' or die $!;
print $fh 'sub helper { __PACKAGE__ } 1';
close $fh;
package First { require './library.pl' }
package Second { do './library.pl' }
print First::helper(), ' ', Second::helper(), ' ', defined &main::helper ? 'main' : 'not main', "\n";
