# An (*ACCEPT) that would repeat an empty match fails, but the groups round it have closed by then.
# features: m//
print join(',', map { $_ // 'undef' } 'aa' =~ /(?<n>(?:(?<n>[ab])\k<n>)??(*ACCEPT))/g), "\n";
print join(',', map { $_ // 'undef' } 'ab' =~ /((?:(?(1)a|ab))??(*ACCEPT))/g), "\n";
