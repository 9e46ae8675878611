# autouse puts off loading a module until its function is called.
use strict;
use warnings;

use autouse 'Text::Abbrev' => 'abbrev';
print $INC{'Text/Abbrev.pm'} ? "early\n" : "not yet\n";
print join(' ', sort keys %{ abbrev('ab') }), $INC{'Text/Abbrev.pm'} ? " loaded\n" : " missing\n";
