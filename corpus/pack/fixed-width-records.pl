# Columns of text can be read in any order.
# features: unpack, pack:A, pack:x, pack:@
print join('|', unpack '@12 A4 @0 A5 x A6', $_), "\n" for 'alice smith 1984', 'bob   jones 2001';
