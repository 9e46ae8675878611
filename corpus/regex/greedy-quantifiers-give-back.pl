# A greedy repeat takes all it can and then backs off.
# features: quantifiers
print join('|', 'aaaa' =~ /^(a$_)(a+)$/), "\n" for '*', '+', '?', '{2}', '{2,}', '{1,2}', '{,2}', '{ 1, 2 }';
