# A quantifier on something of no length earns one or two warnings.
# features: quantifiers
use warnings;
qr/$_/ for '\b*', '\b+', '\b+a', '(?=a){2}', '(?=a)?', 'x|(?=a){2}', '(a{0})+';
