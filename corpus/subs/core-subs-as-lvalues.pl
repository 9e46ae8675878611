# &CORE::keys, &CORE::substr, &CORE::vec and &CORE::pos can be assigned to.
# features: keys, substr, vec, pos
my %h = (a => 1);
&CORE::keys(\%h) = 100;
print scalar(&CORE::keys(\%h)), "\n";
my $text = "abcdef";
&CORE::substr($text, 1, 2) = "long";
&CORE::vec($text, 0, 8) = 65;
&CORE::pos(\$text) = 3;
print "$text ", pos($text), "\n";
eval { &CORE::keys([1]) = 4; 1 } or print $@;
