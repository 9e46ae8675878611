# Whatever its count, a repeat of something that takes no characters runs once at most.
# features: quantifiers
my $runs = 0;
'a' =~ /(?{ $runs++ }){3}/;
print "$runs\n";
print 'bb' =~ /(*asr:b){2}/ ? "$&\n" : "no\n";
