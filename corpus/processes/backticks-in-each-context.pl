# Backticks give all the output, or its records.
# features: backticks, $?, $/
use strict;
use warnings;

my $all   = `printf 'a\\nb\\n'; exit 2`;
print "$all$?\n";
my @lines = `printf 'a\\nb\\nc'`;
print scalar @lines, " $?\n";
{ local $/ = ':'; print join('|', `printf a:b:c`), "\n" }
print `./missing` // 'undef', " $?\n";
