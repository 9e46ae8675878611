# With three arguments, spaces, > and
# features: are part of the name. | two and three arguments, open, glob
for my $name (' padded ', '>arrow', 'pipe|', '-') {
    open my $out, '>', $name or die $!;
    print $out $name;
}
opendir my $folder, '.';
print "[$_] ", -s, "\n" for sort grep { -f } readdir $folder;
