# In a character string, @! and .! count bytes.
# features: unpack, pack:@, pack:., pack:!
my $text = "\x{100}\x{200}abc";
print join(' ', unpack 'W2 . .!', $text), "\n";
print join(' ', unpack '@2 a @!5 a', $text), "\n";
