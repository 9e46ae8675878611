# `%!` is true for the error in `$!`.
# features: $!
use strict;
use warnings;

open my $fh, '<', 'missing';
print join(' ', grep { $!{$_} } sort keys %!), " $!{ENOENT} $!{EPERM}\n";
