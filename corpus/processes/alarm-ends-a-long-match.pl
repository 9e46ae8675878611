# An ALRM handler runs in the middle of a match that would take hours.
# features: alarm, %SIG
local $SIG{ALRM} = sub { die "too slow\n" };
alarm 1;
eval { ('a' x 3000) =~ /^a*a*a*a*a*[bc]/ };
alarm 0;
print $@;
