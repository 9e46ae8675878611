# sysseek gives the new position, with "0 but true" for the start and undef on a pipe.
# features: sysseek, pipe, tell
open my $in, '<', $0 or die $!;
print join('|', sysseek($in, 4, 0), sysseek($in, -4, 1), sysseek($in, -1, 0) // "$!"), "\n";
pipe my $reader, my $writer or die $!;
print sysseek($reader, 0, 0) // "$!", ' ', seek($reader, 0, 0) || 'no seek', "\n";
