# A four-argument substr is no lvalue.
# features: substr
my $text = 'abc';
eval 'substr($text, 0, 1, "x") = "y"; 1' or print $@ =~ /^(Can't modify \w+)/, "\n";
