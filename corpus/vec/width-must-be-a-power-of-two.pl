# Other widths are errors, for reading and writing.
# features: vec, vec:widths
my $bytes = 'abcd';
for my $width (0, 3, 24, -8) {
    eval { my $field = vec $bytes, 0, $width };
    print "$width: ", $@ || "fine\n";
}
eval { vec($bytes, 0, 7) = 1 };
print $@;
