# A copied hash shares nothing with its source.
# features: keys, delete
use strict;
use warnings;

for my $size (3, 40) {
    my %source = map { $_ => [$_] } 1 .. $size;
    my %copy      = %source;
    my $anonymous = {%source};
    delete $copy{1};
    $anonymous->{extra} = $source{more} = 1;
    print join(' ', map { scalar keys %$_ } \%source, \%copy, $anonymous), ' ', $copy{2} == $source{2} ? 'same' : 'other', "\n";
}
