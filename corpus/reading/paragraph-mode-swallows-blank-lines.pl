# With $/ empty, any run of blank lines ends a record, and chomp takes them all off.
# features: $/, chomp, readline
open my $in, '<', \"\n\none\ntwo\n\n\n\nthree\n \nfour\n" or die $!;
local $/ = '';
while (<$in>) { my $removed = chomp; print "$removed [", tr/\n/|/r, "]\n" }
