# An undefined handle is a warning for most functions, and fatal for print and under strict.
# features: closed and never-opened handles, warnings, strict
use warnings;
my $handle;
print tell($handle), ' ', scalar(<$handle>) // 'undef', "\n";
eval { print $handle 'text' };
print $@;
eval { use strict; close $handle };
print $@;
