# A chain of thousands of ?: works in every context.
my $wanted = 2999;
my $chain = join('', map { "\$wanted == $_ ? ('x', $_) : " } 1 .. 3000) . '()';
print scalar(eval $chain), ' ', join(',', eval "my \@all = ($chain)"), ' ', eval("sub { $chain }")->(), "\n";
