# Any character stands for a bit, by whether its code is odd.
# features: pack, unpack, pack:b, pack:B
print unpack('B*', pack 'B8', 'abcd 23!'), "\n";
print unpack('b*', pack 'b20', '11'), "\n";
