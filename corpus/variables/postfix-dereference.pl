# Postfix forms of every dereference and slice.
# features: keys
use strict;
use warnings;

use feature 'postderef_qq';
my $data = { list => [qw(a b c)], text => \'words' };
print "$data->{list}->@* $data->{list}->@[0, 2] $data->{list}->$#* $data->{text}->$*\n";
print join(',', $data->{list}->%[1], sort keys $data->%*), "\n";
