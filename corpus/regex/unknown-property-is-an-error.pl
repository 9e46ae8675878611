# A property that does not exist is an error.
# features: classes
for my $name ('Nonesuch', 'sc=Nowhere', '') {
    eval { 'a' =~ /\p{$name}/ };
    print $@;
}
