# Reading a line from beyond the end of an in-memory file moves back to the end, while read stays put.
# features: in-memory files, seek, tell, readline, read
open my $in, '<', \'short' or die $!;
seek $in, 20, 0;
print read($in, my $buffer, 1), ' ', tell $in, ' ', scalar(<$in>) // 'undef', ' ', tell $in, "\n";
