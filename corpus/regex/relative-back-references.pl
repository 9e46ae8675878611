# A relative reference counts back from where it stands.
# features: back-references
my $double = qr/(\w)\g{-1}/;
print join(',', 'xaabb' =~ /(x)$double$double/), "\n";
print 'abab' =~ /(a)(b)\g-2\g-1/ ? "yes\n" : "no\n";
