# What a verb or an endless recursion does depends on the lengths that perl works out and the starts that it tries.
# features: m//
print "abaaabaa" =~ /.{1,4}.(*SKIP)a/ ? "@- @+\n" : "no match\n";
print scalar(() = "bab" =~ /b(*ACCEPT)a(?:\d|(*ACCEPT))/g), "\n";
eval { "\xdf" =~ /((?1))(?i:ss)/ };
print $@;
