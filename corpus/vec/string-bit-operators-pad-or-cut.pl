# | and ^ give the longer length, and & the shorter.
# features: the string bit operators
printf "%vx\n", $_ for 'ab' | '    ', 'abcd' & '__', 'ab' ^ 'ab ', ~'ab';
print '12' | '1', ' ', 12 | '1', ' ', '12' | 1, "\n";
eval { my $mixed = "\x{100}" | 'a' };
print $@;
