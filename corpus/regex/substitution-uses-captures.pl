# The replacement is a string in which the match's variables are set.
# features: s///, $1, $&
print 'john smith' =~ s/(\w+) (\w+)/\u$2, \U$1\E ($&)/r, "\n";
print 'a1' =~ s/(\d)/${1}0/r, ' ', 'k=v' =~ s/(?<key>\w)=(?<value>\w)/$+{value}=$+{key}/r, "\n";
