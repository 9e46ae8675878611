# return and last inside s///e leave the sub and the loop, and the text stays.
# features: s///, /e
use strict;
use warnings;

sub first_number { my ($text) = @_; $text =~ s/(\d+)/return "found $1", $text/e; return 'none' }
print join(', ', first_number('a 12 b'), first_number('a b')), "\n";
no warnings 'exiting';
for my $word (qw(one stop three)) {
    (my $copy = $word) =~ s/^(s)?/$1 ? last : '>'/e;
    print "$copy\n";
}
