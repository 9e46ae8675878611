# Brackets in a template have to match, and can nest only so deep.
# features: pack, pack:groups
for my $template ('(a', 'a)', '(a]', '(2a)', '(' x 101 . 'a' . ')' x 101) {
    eval { my $packed = pack $template, 'x' };
    print $@;
}
