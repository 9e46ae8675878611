# %+ has the groups that matched, and %- every group of each name.
# features: $1
'2024-b' =~ /(?<year>\d+)-(?:(?<code>a)|(?<code>b))(?<rest>c)?/;
print join(' ', map { "$_=$+{$_}" } sort keys %+), " $1\n";
print join(' ', map { "$_=" . join ',', map { $_ // 'undef' } @{ $-{$_} } } sort keys %-), "\n";
