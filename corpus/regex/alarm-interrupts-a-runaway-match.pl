# A signal handler runs in the middle of a match.
# features: alarm
local $SIG{ALRM} = sub { die "too slow\n" };
my $text = 'a' x 5000 . 'b' x 5000 . 'c' x 5000;
alarm 1;
eval { $text =~ /.*a.*b.*c.*[de]/ };
print $@;
