# /c searches for everything that is not listed.
# features: tr
my $text = "ab, 12\x{100}!";
print join('|', $text =~ tr/a-z//c, $text =~ tr/a-z//cdr, $text =~ tr/a-z0-9/_/cr, $text =~ tr/a-z/ /csr), "\n";
