# -T accepts UTF-8 that ends within a character only if that could still become a valid one.
# features: -T
for my $bytes ("\xc3", "\xc0", "\xe0\xa1", "\xe0\x81", "\xff\x80", "\xff\x81") {
    open my $out, '>', 'sample' or die $!;
    print $out $bytes;
    close $out;
    printf "%vx: %s\n", $bytes, -T 'sample' ? 'text' : 'binary';
}
