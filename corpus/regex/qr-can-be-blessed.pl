# A pattern blessed into another class still matches.
# features: qr//
my $pattern = bless qr/(\d+)/, 'Number';
print ref $pattern, ' ', 'a12' =~ $pattern, ' ', re::is_regexp($pattern), ' ', ref \${ qr/a/ }, "\n";
