# Text::Tabs converts between tabs and spaces at any tab stop.
# requires: Text::Tabs
use strict;
use warnings;

use Text::Tabs;
$Text::Tabs::tabstop = 4;
print expand("a\tbc\tdefg\th\n"), unexpand("        x   y\n");
