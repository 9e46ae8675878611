# An error just after a string of several lines says where that string began.
# features: eval, $@
$SIG{__WARN__} = sub { print "warning: @_" };
for my $code ("my \$x = 'one\ntwo' 3;", "my \$x = q(one\ntwo)\n\n\n3;", "5 =~ s/a/b/;") {
    eval $code;
    print $@;
}
