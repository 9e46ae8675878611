# Integer operators read the digits before a point exactly, and a power whose size wraps round is worked out in 64 bits.
# features: sprintf, log
use warnings;
print '199047452917009001.5' | 0, ' ', sprintf('%d', '199047452917009001.0'), "\n";
print 3**9223372036854775808, ' ', 255**2305843009213693953, "\n";
eval { log -536870913 } or print $@;
my $missing;
eval { use integer; $missing / 0 } or print $@;
