# Reading outside the string warns and gives undef; writing there dies.
# features: substr
use warnings;
my $text = 'abc';
print substr($text, $_, 1) // 'undef', "\n" for 3, 4, -5;
eval { substr($text, 4, 1) = 'x' };
print $@;
eval { substr $text, 4, 1, 'x' };
print $@;
