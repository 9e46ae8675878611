# Text::ParseWords splits as a shell does, and gives nothing for an open quote.
# requires: Text::ParseWords
use strict;
use warnings;

use Text::ParseWords;
print join('|', shellwords(q{cp "my file" it\'s 'a "b"'})), "\n";
print join('|', quotewords(',', 1, q{a,"b,c",,d})), "\n";
print scalar(my @none = shellwords('"open')), "\n";
