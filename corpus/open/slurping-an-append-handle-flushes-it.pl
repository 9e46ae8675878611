# Slurping from a handle that only appends reads nothing, but flushes it
# features: readline
open my $out, '>>', 'log' or die;
print $out 'buffered ';
{ local $/; print defined(scalar <$out>) ? "read\n" : "nothing\n" }
syswrite $out, 'direct';
close $out;
open my $in, '<', 'log' or die;
print <$in>, "\n";
