# Assigning to $. renumbers the handle, and local $. restores which handle it means.
# features: $., local
open my $outer, '<', \"a\nb\nc\n" or die $!;
open my $inner, '<', \"x\n" or die $!;
<$outer>;
$. = 10;
<$outer>;
{ local $.; <$inner>; print "$. " }
print "$.\n";
warn 'here';
