# Appending <FH> at the end of the file adds nothing, and does not warn.
# features: <FH>, warnings
use warnings;
open IN, '<', \"line\n" or die $!;
my $text = 'start ';
$text .= <IN> for 1, 2;
print $text;
