# The four case functions, with and without an argument.
# features: lc, uc, lcfirst, ucfirst
$_ = 'mIxEd 1st';
print join('|', lc, uc, lcfirst uc, ucfirst, ucfirst(''), lcfirst('1A')), "\n";
