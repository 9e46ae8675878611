# A declaration inside a declared list is refused by name.
# features: my, our
for my $code ('my (our $x);', 'our ($x, my $y);') {
    eval $code;
    print $@;
}
