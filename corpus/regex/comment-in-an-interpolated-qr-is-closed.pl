# A qr that ends in a comment gets a newline, so that it can be interpolated.
# features: qr//, /x
my $inner = qr/a # first/x;
print "$inner\n", 'ab' =~ /^${inner}b$/ ? "yes\n" : "no\n";
