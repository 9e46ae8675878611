# With input pushed back on :unix, tell ignores what moves the descriptor. Closing :encoding drops its input.
# features: :unix, tell, eof, :encoding()
use warnings;
open my $file, '+>:unix', 'data' or die $!;
print $file "\xc3\xa9t\xc3\xa9 0123456789";
seek $file, 2, 0;
eof $file;
sysseek $file, 9, 0;
print tell $file, "\n";
open $file, '<:encoding(UTF-8)', 'data' or die $!;
binmode $file, ':bytes';
print ord getc $file, "\n";
close $file;
unlink 'data';
