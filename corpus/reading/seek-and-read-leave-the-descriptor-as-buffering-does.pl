# After seek and a short read, the descriptor is a buffer ahead, and the buffer keeps what the file held.
# features: seek, read, sysseek, tell
open my $out, '+>', 'data' or die $!;
print $out map { sprintf "%05d\n", $_ } 0 .. 4999;
$out->flush;
open my $in, '<', 'data' or die $!;
for my $position (6, 600, 29_994, 40_000, 12) {
    seek $in, $position, 0;
    read $in, my $record, 5;
    print "[$record] ", tell $in, ' ', sysseek($in, 0, 1), "\n";
}
seek $in, 0, 0;
getc $in;
truncate $out, 0;
print scalar(() = <$in>), "\n";
