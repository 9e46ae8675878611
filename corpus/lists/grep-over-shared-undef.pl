# An operator with no result gives the one read-only undef, which a warning does not call $_.
use warnings;
my @empty;
my @kept = grep { $_ == $_ } reverse substr 'abc', -8, 1;
@kept = grep { $_ == $_ } shift @empty;
my @holding = (undef);
@kept = grep { $_ == $_ } shift @holding;
print scalar @kept, "\n";
