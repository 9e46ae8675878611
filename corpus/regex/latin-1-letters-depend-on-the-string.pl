# By default a Latin-1 letter is a word character only in an upgraded string.
# features: classes
my $bytes = "\xe9";
utf8::upgrade(my $characters = $bytes);
print /\w/ ? 1 : 0, /\xc9/i ? 1 : 0, /\w/u ? 1 : 0, "\n" for $bytes, $characters;
