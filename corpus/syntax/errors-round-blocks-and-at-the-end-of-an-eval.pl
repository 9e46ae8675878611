# A comma after a block, a block taken for a hash, and the line on which an eval's text ends.
# features: eval, map, sort, $^S

$SIG{__WARN__} = sub { print "warning: @_" };
for my $code (
    '@x = sort { $a <=> $b }, @y;',
    '@x = map { $_ } , 1;',
    '%x = map { "a$_" => 1 } keys %y;',
    'print map({ a => $_ }->{a}, 1, 2), "\n"',
    "if (\$x) {\n  print 1;\n",
    'use warnings; my $a; @x = sort { 1 if $x; $a <=> $b } (); \(@x); 1',
    'sub whole : lvalue { @x } whole = 1',
) {
    eval $code;
    print $@;
}

local $SIG{__DIE__} = sub { print $^S // 'compiling', "\n" };
eval 'BEGIN { die }';
