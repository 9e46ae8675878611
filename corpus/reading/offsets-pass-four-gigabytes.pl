# Positions and sizes beyond 32 bits work in a sparse file.
# features: seek, tell, sysseek, truncate
open my $file, '+>', undef or die $!;
seek $file, 2**33, 0;
print tell $file, ' ', sysseek($file, 5, 1), ' ', read($file, my $nothing, 1), "\n";
