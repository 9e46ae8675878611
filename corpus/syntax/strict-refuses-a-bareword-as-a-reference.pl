# Under `strict refs`, subscripting a bareword is a compile error.
# features: strict
for my $code ('name->[0]', 'name->{key}') {
    eval "use strict 'refs'; print 'ran'; $code";
    print $@;
}
