# Counting changes nothing, and so may be done to a constant.
# features: tr
for my $text ('banana') {
    print $text =~ tr/a//, "\n";
    eval { $text =~ tr/a/b/ };
    print $@;
}
