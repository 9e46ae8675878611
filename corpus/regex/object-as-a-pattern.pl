# An object can stand for a pattern by overloading qr.
# features: qr//
package Digits { use overload qr => sub { qr/\d+/ } }
my $object = bless {}, 'Digits';
print 'ab12' =~ /b($object)/, ' ', 'x7' =~ $object ? $& : 'no', "\n";
