# A call enters the first group of its number, unless another is the whole body of a fixed repeat.
# features: m//, alternation
for my $pattern (qr/^(?|(a)(?1)|(b))$/, qr/^(?|(a)(?1)|(b)+)$/) {
    print join(' ', map { $_ =~ $pattern ? 'yes' : 'no' } 'aa', 'ab'), "\n";
}
