# In an argument, a substr under tr under substr is an lvalue, which is read when tr runs.
use warnings;
sub show { print defined $_[0] ? "defined\n" : "undefined\n" }
my $missing;
show(substr(substr($missing, 1) =~ tr/a/b/r, 0));
