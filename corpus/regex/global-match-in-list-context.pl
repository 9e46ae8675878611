# /g gives every match, or every group of every match.
# features: /g
print join('|', 'a1 b22' =~ /\w\d+/g), ' ', join('|', 'a1 b22' =~ /(\w)(\d+)/g), ' ', scalar(() = 'aaaa' =~ /aa/g), "\n";
