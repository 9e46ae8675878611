# u writes lines of 45 bytes, or of the width asked for.
# features: pack, unpack, pack:u
my $data = join '', map chr, 0 .. 99;
print pack('u', $data), pack('u6', 'abcdefghijklm'), pack('u', ''), pack('u', 'a');
print unpack('u', pack 'u', $data) eq $data ? "same\n" : "different\n";
