# A group can call itself, and its captures are restored afterwards.
# features: m//
print 'f(a(b)(c(d)))e)' =~ /(\((?:[^()]++|(?1))*\))/, "\n";
print join(' ', map { /^((.)(?1)\2|.?)$/ ? 'yes' : 'no' } qw(racecar abba abca)), "\n";
eval { 'aaaa' =~ /^((?1)a)/ };
print $@;
