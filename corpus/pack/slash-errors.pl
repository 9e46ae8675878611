# A slash needs a number before it and a code after it.
# features: unpack, pack:/
for my $template ('/a', 'C/', 'C/2', 'c/a', 'x2 C/a', 'C/a2') {
    eval { my @values = unpack $template, "\xff\1" };
    print "$template: ", $@ || "fine\n";
}
