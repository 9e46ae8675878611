# In (?|…) each alternative numbers its groups from the same start.
# features: alternation, $1
print join('|', map { $_ // 'undef' } $_ =~ /(?|(a)|(b)(c))(d)/), "\n" for 'ad', 'bcd';
