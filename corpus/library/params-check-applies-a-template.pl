# Params::Check fills defaults and explains refusals.
# requires: Params::Check
use strict;
use warnings;

use Params::Check qw(check last_error);
my $template = { name => { required => 1 }, size => { default => 3, allow => qr/^\d+$/ } };
print check($template, { NAME => 'a' })->{size}, "\n";
check($template, { name => 'a', size => 'big' }) or print last_error;
