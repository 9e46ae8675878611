# Asking whether a named scalar is defined leaves its package uncreated.
# features: defined
use warnings;
our $known = 1;
print defined ${'No::Such::VERSION'} ? 'defined' : 'undefined', exists $::{'No::'} ? ", made\n" : ", not made\n";
'a' =~ /(a)/;
print map({ defined ${$_} ? 1 : 0 } qw(known main::known unknown 1 2 &), \$known, \undef), "\n";
my $value = ${'Read::value'};
print exists $::{'Read::'} ? "made\n" : "not made\n";
