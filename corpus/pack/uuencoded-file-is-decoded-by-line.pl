# A uuencoded file can be written and read back a line at a time.
# features: pack, unpack, pack:u, uuencoded files
open my $out, '>', 'notes.uu' or die $!;
print $out "begin 644 notes.txt\n", pack('u', "A line of notes.\n" x 6), "`\nend\n";
close $out;
open my $in, '<', 'notes.uu' or die $!;
while (<$in>) {
    next if /^begin/;
    last if /^end/;
    print unpack 'u', $_;
}
