# A count in brackets is a number, or the size of a template.
# features: pack, pack:[], pack:counts
print "$_ ", length pack($_), "\n" for 'x[3]', 'x[N]', 'x[n2 a5]', 'x[(s l)2]', 'x[C x!8]', 'x[B9 H3]';
