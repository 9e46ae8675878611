# CPAN::Meta::YAML reads and writes nested data.
# requires: CPAN::Meta::YAML
use strict;
use warnings;

use CPAN::Meta::YAML;
my $documents = CPAN::Meta::YAML->read_string("---\nname: demo\nlist:\n  - 1\n  - 'two: 2'\nempty: ~\ntext: |\n  a\n  b\n");
print $documents->write_string;
