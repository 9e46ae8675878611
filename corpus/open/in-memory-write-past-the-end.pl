# Writing past the end of an in-memory file pads it with NULs, and it has no descriptor.
# features: in-memory files, seek, fileno, sysread
open my $file, '+>', \my $memory or die $!;
seek $file, 3, 0;
print $file 'end';
print unpack('H*', $memory), ' ', fileno $file, "\n";
print sysread($file, my $buffer, 1) // "$!", "\n";
