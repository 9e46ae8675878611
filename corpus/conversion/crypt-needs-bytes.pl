# crypt refuses wide characters, and marks a bad salt.
# features: crypt
eval { my $hash = crypt "\x{100}", 'ab' };
print $@;
utf8::upgrade(my $upgraded = "\xe9");
print crypt($upgraded, 'ab') eq crypt("\xe9", 'ab') ? "same\n" : "different\n";
print crypt('secret', '!!') // 'undef', "\n";
