# \K leaves the text before it out of the match.
# features: s///, $&
print 'price: 10' =~ s/price: \K\d+/20/r, ' ', 'aaa' =~ s/a\K/-/gr, "\n";
'foobar' =~ /foo\Kbar/;
print "$` $& $-[0]\n";
