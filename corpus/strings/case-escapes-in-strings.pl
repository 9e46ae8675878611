# \U, \L, \u and \l apply the case functions.
# features: lc, uc, ucfirst, lcfirst
my $name = 'jOHN smith';
print "\U$name\E, \L$name\E, \u\L$name\E, \l\U$name\E, \Ua\LB\Ec\n";
