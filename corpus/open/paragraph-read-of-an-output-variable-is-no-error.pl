# Reading a paragraph from an in-memory output handle does not spoil close
# features: readline
open my $out, '>', \my $text or die;
local $/ = '';
print defined(scalar <$out>) ? "read\n" : "nothing\n";
print close($out) ? "closed\n" : "failed: $!\n";
