# Directories from -I come first in @INC, in order, and then those of PERL5LIB.
# features: switch:-I, %ENV
$ENV{PERL5LIB} = 'third:fourth';
system $^X, '-Ifirst', '-I', 'second', '-le', 'print "@INC[0 .. 3]"';
