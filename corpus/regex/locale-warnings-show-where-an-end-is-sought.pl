# The warnings of /l show which attempts a `$` rules out beforehand, and how a lazy group takes its turns.
# features: m//
use warnings;
print "\x{660}" =~ /\w\d$/l ? 1 : 0;
print "\x{660}\x{660}" =~ /\G\x{660}$/l ? 1 : 0;
print "x\n" =~ /^(?:\b{wb})?$/l ? 1 : 0;
print "\x{1680}\x{17f}" =~ /\A\x{1680}$/ml ? 1 : 0;
print "\x{660}aaa" =~ /(a)*?$/il ? 1 : 0;
print "aa\x{17f}" =~ /(a){1,2}?$/l ? 1 : 0;
