# An uncaught `die` exits with `$!`, else `$? >> 8`, else 255.
# features: the exit status after die, $!, $?, exit
use strict;
use warnings;

for my $setup ('$! = 5', '$! = 0; $? = 3 << 8', '$! = $? = 0', 'exit 300') {
    system $^X, '-e', "$setup; die qq(stop\\n)";
    print $? >> 8, "\n";
}
