# The salt picks the method, and a hash is its own salt.
# features: crypt
for my $salt ('ab', '$1$pepper$', '$5$pepper$') {
    my $hash = crypt 'secret', $salt;
    print "$hash ", crypt('secret', $hash) eq $hash ? "verifies\n" : "fails\n";
}
print crypt('12345678a', 'ab') eq crypt('12345678b', 'ab') ? "eight characters count\n" : "all count\n";
