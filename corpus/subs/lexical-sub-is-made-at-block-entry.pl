# A predeclared `my sub` can be called above its body, and closes over each entry's variables.
# features: my
use strict;
use warnings;

for my $name (qw(first second)) {
    my sub greet;
    print greet(), "\n";
    sub greet {"hello $name"}
}
