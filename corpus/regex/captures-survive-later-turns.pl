# A group keeps its value through later turns that go round it.
# features: quantifiers, alternation
print join(',', map { $_ // 'undef' } 'ab' =~ /(?:(a)|(b))+/), "\n";
print join(',', map { $_ // 'undef' } 'abc' =~ /^(?:(a)|b|(c))*$/), "\n";
