# Passing `$#a && …` makes the array magical, so that a warning can no longer find the element.
use warnings;
sub ignore { }
my @items = (1, undef);
ignore($#items && 1);
my $reversed = reverse 'a', @items;
