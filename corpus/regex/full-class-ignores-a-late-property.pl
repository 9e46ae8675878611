# A negated class that is empty without its In... or Is... property is a plain failure, which a count warns of.
# features: m//
use warnings;
print qr/$_/, "\n" for '[^\W\w\p{IsCyrillic}]{1,2}', '[^\w\p{IsCyrillic}]{1,2}', '[^\p{IsCyrillic}\P{IsCyrillic}]{1,2}';
