# A lookahead tests what follows without taking it.
# features: m//
print '1234567' =~ s/(\d)(?=(?:\d{3})+$)/$1,/gr, "\n";
print join('|', 'foobar foobaz' =~ /(foo(?!bar)\w+)/, 'abcd' =~ /(?=(\w\w))/g), "\n";
