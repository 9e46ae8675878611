# scalar((LIST)[0]) is an alias, // makes no lvalue of substr, and reversing in place keeps the length.
# features: reverse, substr
my @numbers = (1, 2);
$_ = 5 for scalar((@numbers)[0]);
my $text = 'abc';
$_ = 'X' for substr($text, 0, 1) // 1;
$_ = 'Y' for substr($text, 1, 1) || 1;
my @missing;
$#missing = 1;
@missing = reverse @missing;
print "@numbers $text ", scalar(@missing), "\n";
