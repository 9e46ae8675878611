# A write after a read goes where the reader had got to.
# features: +<, seek, tell, truncate
use strict;
use warnings;

open my $fh, '+>', 'file' or die $!;
print $fh "one\ntwo\nthree\n";
seek $fh, 0, 0;
<$fh>;
print $fh "TWO\n";
print scalar <$fh>;
seek $fh, -6, 2;
truncate $fh, tell $fh or die $!;
seek $fh, 0, 0;
print <$fh>;
print seek($fh, -1, 0) ? "moved\n" : "$!\n";
