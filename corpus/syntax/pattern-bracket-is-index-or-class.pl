# In a pattern perl guesses whether a bracket after a variable is a subscript.
# features: qr//
my @item = ('first', 'second');
my ($item, $index) = ('scalar', 1);
print "$_\n" for qr/$item[0]/, qr/$item[-1]/, qr/$item[$index]/, qr/$item[a-z]/, qr/$item[^0]/, qr/$item{2}/, qr/a$|b$/;
