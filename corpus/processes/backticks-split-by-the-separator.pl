# Backticks interpolate, split on $/ in a list, and give undef if nothing ran.
# features: backticks, $/, $?
my $word = 'a:b';
{ local $/ = ':'; print join('|', `printf $word:c`), "\n" }
print qx'printf %s "$0"', ' ', `no-such-program` // "undef $?", "\n";
