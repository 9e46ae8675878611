# read gives what is left, then 0 with an empty buffer, and refuses a negative length.
# features: read, eof
open my $in, '<', \'abcde' or die $!;
my $buffer = 'old';
print read($in, $buffer, $_), "[$buffer] " for 0, 3, 3, 3;
eval { read $in, $buffer, -1 };
print $@;
