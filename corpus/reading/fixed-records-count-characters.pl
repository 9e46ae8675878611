# A reference to a number in $/ reads that many bytes, or characters under :utf8.
# features: $/, :utf8, readline
local $/ = \3;
for my $layer ('', ':utf8') {
    open my $in, "<$layer", \"\xc3\xa9\xc3\xa9abcd" or die $!;
    print join(' ', map { sprintf '%vx', $_ } <$in>), "\n";
}
