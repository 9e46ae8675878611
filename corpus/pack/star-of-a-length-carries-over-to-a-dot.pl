# After a length with *, the next item counts as starred too, also when the length ended a group.
# features: unpack, pack:., pack:/
no warnings;
for my $template ('(a C/a)* .', '(a C/a)1 .', '(a C/a) .*', '(a* C/a) Z', '(a C/a)* Z', 'x a*/.', 'x a/.*', 'x (a/.)') {
    my $first = eval { unpack $template, '0ab' } // 'none';
    my @all = eval { unpack $template, 'x0' };
    print "$template: $first | @all\n";
}
