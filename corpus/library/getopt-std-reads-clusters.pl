# Getopt::Std takes clustered switches and stops at two dashes.
# requires: Getopt::Std
use strict;
use warnings;

use Getopt::Std;
local @ARGV = qw(-vn3 -o out -z -- -rest);
my $is_valid = getopts('vn:o:', \my %options);
print join(' ', $is_valid ? 'valid' : 'invalid', map("$_=$options{$_}", sort keys %options), @ARGV), "\n";
