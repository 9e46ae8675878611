# Code from a string needs `use re 'eval'`; code from a qr does not.
# features: qr//
my ($text, $compiled) = ('(?{ 6 * 7 })', qr/(?{ 5 })/);
eval { 'a' =~ /a$text/ };
print $@;
print 'a' =~ /a$compiled/ && "$^R\n";
use re 'eval';
print 'a' =~ /a$text/ && "$^R\n";
