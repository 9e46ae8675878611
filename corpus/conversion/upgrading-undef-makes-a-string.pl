# utf8::upgrade turns undef into an empty string.
# features: undef
utf8::upgrade(my $nothing);
print defined $nothing ? "defined\n" : "undefined\n";
