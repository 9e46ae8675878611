# File::Basename handles trailing slashes and suffix patterns.
# requires: File::Basename
use strict;
use warnings;

use File::Basename;
print join('|', fileparse($_, qr/\.[^.]*/), basename($_), dirname($_)), "\n" for '/a/b.tar.gz', 'dir/', '/', '.rc';
