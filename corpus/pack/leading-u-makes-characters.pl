# A template that starts with U gives a character string; elsewhere U gives UTF-8 bytes.
# features: pack, unpack, pack:U
for my $template ('U2', 'C0 U2', 'a0 U2', 'U0 U2') {
    my $packed = pack $template, $template =~ /a/ ? '' : (), 233, 0x20ac;
    printf "%-6s %vx %d\n", $template, $packed, utf8::is_utf8($packed);
}
print join(' ', unpack 'U*', "\xe9\x{20ac}"), "\n";
