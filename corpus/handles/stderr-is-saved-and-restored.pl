# STDERR can be sent to a file, with warnings and children following it, and be put back.
# features: reopening STDOUT and STDERR, &, warn, system
open my $saved, '>&', \*STDERR or die $!;
open STDERR, '>', 'errors' or die $!;
warn "captured\n";
system 'echo child >&2';
open STDERR, '>&', $saved or die $!;
warn "restored\n";
open my $in, '<', 'errors' or die $!;
print <$in>;
