# Output reaches the file a buffer at a time.
# features: print, -s, close
open my $out, '>', 'data' or die $!;
for my $size (8000, 191, 1, 1, 20_000) { print $out 'x' x $size; print -s 'data' || 0, ' ' }
close $out;
print -s 'data', "\n";
