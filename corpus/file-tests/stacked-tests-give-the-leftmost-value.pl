# Stacked tests run from the right, and the leftmost gives the value.
# features: stacked, -s, -f, -w
open my $out, '>', 'data' or die $!;
syswrite $out, 'abc';
print join(' ', map { $_ // 'undef' } scalar(-s -f -w 'data'), scalar(-f -s 'data'), scalar(-s -d 'data') || 'no', scalar(-f -e 'missing')), "\n";
