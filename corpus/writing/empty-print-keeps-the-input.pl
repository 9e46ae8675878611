# Printing nothing leaves what was read ahead, and fcntl gives a bare glob a handle.
# features: print, fcntl, close

use warnings;
open my $file, '+>', 'f' or die $!;
print $file '0123';
seek $file, 0, 0;
getc $file;
truncate 'f', 0;
print $file '';
print scalar <$file>, "\n";

local *BARE;
fcntl BARE, 1, 0;
close BARE;
