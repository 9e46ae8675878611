# A read-only value cannot be the target of s///.
# features: s///
eval { s/a/b/ for 'a' };
print $@;
(my $copy = 'abc') =~ s/b/-/;
print "$copy\n";
