# `-p` prints each line, even one left by `next`.
# features: switch:-p, switch:-l

open my $filter, '|-', $^X, '-lpe', 'next if /b/; $_ = uc . length' or die $!;
print $filter "a\nb\nc";
close $filter;
