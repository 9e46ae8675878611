# A local in a code block lasts until the match backs over it or ends.
# features: local
our ($count, $result) = (0);
'aaaab' =~ /(?:a(?{ local $count = $count + 1 }))*aab(?{ $result = $count })/;
print "$result $count\n";
