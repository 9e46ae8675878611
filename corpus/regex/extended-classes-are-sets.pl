# (?[ ]) combines classes with set operators.
# features: classes
my $text = 'abcdef123';
print join('', $text =~ $_), "\n" for qr/((?[ [a-f] - [aeiou] ])+)/, qr/((?[ \w & ![a-z] ])+)/, qr/((?[ [a-c] ^ [b-d] ]))/;
