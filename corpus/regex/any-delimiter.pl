# Any punctuation or bracket can delimit a pattern.
# features: any delimiter, m//, s///, qr//
$_ = '/usr/local';
print join(' ', m{^/(\w{3})}, m!/(l\w+)!, m(/(u)), m#(r)/#, m <(c.)>), "\n";
print s{/}{::}gr, ' ', s[usr] <opt>r, ' ', s|/l|\|L|r, ' ', qr,a\,b,, "\n";
