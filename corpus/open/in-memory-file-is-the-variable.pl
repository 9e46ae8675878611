# An in-memory file reads and writes its variable as it is now.
# features: in-memory files, seek, tell, fileno
use strict;
use warnings;

my $text = 'old';
open my $fh, '+>', \$text or die $!;
print $fh "abcdef\n";
seek $fh, 2, 0;
print $fh 'X';
seek $fh, 9, 0;
print $fh "end\n";
printf "%vd %d %d\n", $text, tell $fh, fileno $fh;
$text .= "more\n";
print scalar <$fh>;
print open(my $wide, '<', \"\x{100}") ? "opened\n" : "$!\n";
