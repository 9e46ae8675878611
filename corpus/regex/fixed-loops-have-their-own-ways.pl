# A loop whose turns have one length keeps \K, measures its first turn, and backs off even after a verb.
# features: m//
print 'aa' =~ /(\Ka)?(?:(?1)a|)|a?a/ ? "@- to @+\n" : "no\n";
print "\N{U+61}a" =~ /(aa{0})?/ ? "@- to @+\n" : "no\n";
print $_ =~ /(?:(*PRUNE)a)*a/ ? "@- to @+\n" : "no\n" for "aaaa\n", 'aaaa';
print scalar(() = 'b' =~ /(*ACCEPT).|(?:(?!a).)??/g), "\n";
