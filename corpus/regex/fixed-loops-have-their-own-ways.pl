# A loop whose turns have one length keeps \K, measures its first turn, and backs off even after a verb.
# features: m//
print 'aa' =~ /(\Ka)?(?:(?1)a|)|a?a/ ? "@- to @+\n" : "no\n";
print "\x{660}aaa" =~ /(a{0}a)+/ ? "@- to @+\n" : "no\n";
print $_ =~ /(?:(*PRUNE)a)*a/ ? "@- to @+\n" : "no\n" for "aaaa\n", 'aaaa';
