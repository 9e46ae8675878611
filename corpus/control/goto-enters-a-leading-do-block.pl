# goto can enter a do block that is the first thing its statement evaluates.
no warnings 'deprecated';
my $text;
goto INSIDE;
$text = uc do { print "passed over\n"; INSIDE: 'entered' };
print "$text\n";
