# A compiled pattern reads as a group with its flags.
# features: qr//
print "$_\n" for qr/a.b/, qr/a/msix, qr/a/aa, qr/\x{100}/ =~ s/[^ -~]/?/r, qr/a/xxn, qr/a#b/x, qr/\w\pL/;
print ref qr/a/, ' ', join('|', re::regexp_pattern(qr/a+/i)), "\n";
