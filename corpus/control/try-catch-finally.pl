# try passes return through, and leaves $@ alone.
# features: die, $@
use strict;
use warnings;

use feature 'try';
no warnings 'experimental::try';
sub attempt {
    my ($fails) = @_;
    try { die "broken\n" if $fails; return "fine\n" }
    catch ($error) { return "caught $error" }
    finally { print "cleanup\n" }
}
$@ = 'untouched';
print attempt(0), attempt(1), "$@\n";
