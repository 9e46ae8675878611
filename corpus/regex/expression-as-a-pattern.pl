# Any expression on the right of =~ is a pattern.
# features: m//
my $pattern = '(\d+)';
print join(' ', 'a12' =~ $pattern, 'a.b' =~ '(\..)', 'x7' =~ ('x' . $pattern)), "\n";
