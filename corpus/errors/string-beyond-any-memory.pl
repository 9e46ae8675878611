# Asking for an impossible string ends the program, whatever eval is round it.
# features: x, eval
END { print "END runs\n" }
my $count = 9223372036854775807;
eval { my $text = 'abcd' x $count };
print $@;
$count = 2**53;
eval { my $text = 'a' x $count };
print "not reached\n";
