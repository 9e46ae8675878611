# `close` resets `$.` only after its last flush, so a warning from that flush still says which line was read.
# features: close, :encoding()
use warnings;
open my $file, '+>:encoding(latin1)', 'data' or die $!;
print $file "one\n";
seek $file, 0, 0;
my $line = <$file>;
print $file "\x{100}";
close $file;
print "$.\n";
