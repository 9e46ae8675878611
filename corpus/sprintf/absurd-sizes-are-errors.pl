# A width that no string could have is an error.
# features: sprintf
for my $format ('%99999999999999999999d', '%.99999999999999999999s', '%7000000000e') {
    eval { my $text = sprintf $format, 1 };
    print $@;
}
