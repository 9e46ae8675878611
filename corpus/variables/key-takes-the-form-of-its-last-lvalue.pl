# A key is bytes or characters as in the last lvalue that named it. Reading changes nothing.
my $characters = "\N{U+61}";
my %hash = ($characters => 1);
sub form { print utf8::is_utf8((keys %hash)[0]) ? "characters\n" : "bytes\n" }
my $read = $hash{a} + 1;
form();
$hash{a}++;
form();
$hash{$characters} .= 'x';
form();
form(@hash{'a', 'a'});
my $reference = \$hash{$characters};
form();
