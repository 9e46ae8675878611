# CPAN::Meta::Requirements merges version ranges and refuses impossible ones.
# requires: CPAN::Meta::Requirements
use strict;
use warnings;

use CPAN::Meta::Requirements;
my $needs = CPAN::Meta::Requirements->new;
$needs->add_string_requirement(Demo => $_) for '>= 1.2', '< 3, != 2.5';
print $needs->as_string_hash->{Demo}, ' ', join(',', map { $needs->accepts_module(Demo => $_) ? 1 : 0 } 1, 2, 2.5, 'v2.9.1'), "\n";
print eval { $needs->add_minimum(Demo => 4) } ? "accepted\n" : "refused\n";
