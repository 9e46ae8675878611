# A call follows a sub that is replaced by one that modifies its arguments.
# features: my
use strict;
use warnings;

sub step { my ($value) = @_; return $value }
for my $round (1 .. 4) {
    my $value = 1;
    step($value);
    print $value;
    no warnings 'redefine';
    *step = sub { $_[0]++ } if $round == 2;
}
print "\n";
