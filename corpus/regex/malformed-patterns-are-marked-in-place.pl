# The mark in a complaint about a pattern stands where perl stopped reading, and the nesting of groups can be limited.
# features: m//
for my $pattern ('a[\\', '\N{U+100.}', '(?[ [a])', '(?[ [a]) + [b] ])', '(?[ [a] ) ])') {
    print eval { qr/$pattern/ } // $@, "\n";
}
${^RE_COMPILE_RECURSION_LIMIT} = 3;
for my $pattern ('((a))', '(((a)))') {
    print eval { qr/$pattern/ } // $@, "\n";
}
