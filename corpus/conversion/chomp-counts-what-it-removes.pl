# chomp removes one line ending from each item, and returns the total.
# features: chomp
my @lines = ("a\n", "b\n\n", 'c', "\n", "d\r\n");
print chomp(@lines), "\n";
printf "[%vd]\n", $_ for @lines;
