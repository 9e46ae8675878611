# A duplicate of an in-memory handle has its own copy of the variable, unless it is made with &=.
# features: open

use warnings;
for my $mode ('+>&', '+>&=') {
    my $text = 'abcdef';
    open my $original, '+<', \$text or die $!;
    open my $duplicate, $mode, $original or die $!;
    print $duplicate 'X';
    substr($text, 2, 1) = 'Y';
    print "$text ", scalar <$duplicate>, "\n";
}
