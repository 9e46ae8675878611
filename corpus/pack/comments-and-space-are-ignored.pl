# A template may be spread over lines with comments.
# features: pack, unpack, pack:comments
my $template = <<'END';
    n     # the port (big-endian)
    A4    # the tag ]
    (C    # each flag
    )*
END
print join(' ', unpack $template, pack $template, 8080, 'http', 1, 2), "\n";
eval { my $packed = pack 'a 2', 'x' };
print $@;
