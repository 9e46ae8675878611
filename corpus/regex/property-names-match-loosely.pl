# Case, spaces and underscores do not matter in the name of a property.
# features: classes
for my $name ('Lu', 'uppercase letter', 'gc = L_u', 'IsUpper', 'General_Category: Uppercase-Letter', '^Ll') {
    print "$name: ", join('', 'aB1' =~ /\p{$name}/g), "\n";
}
