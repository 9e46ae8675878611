# A lazy repeat grows only as far as it must.
# features: quantifiers
print join('|', 'aaaa' =~ /^(a$_)(a+)$/), "\n" for '*?', '+?', '??', '{2,}?', '{1,3}?';
print '<b>x</b>' =~ /(<.+?>)/, ' ', '<b>x</b>' =~ /(<.+>)/, "\n";
