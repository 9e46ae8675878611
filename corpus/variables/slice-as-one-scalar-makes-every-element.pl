# Where one scalar is changed, a slice makes all its elements and stands for the last.
my @keys = qw(a b c);
my (%allowed, %counts, $nested);
undef @allowed{ @keys, 'z' };
@counts{@keys}++;
undef @$nested{@keys};
print join(',', sort keys %allowed), ' ', join(',', sort keys %$nested), "\n";
print join(',', map { "$_=" . ($counts{$_} // 'undef') } sort keys %counts), "\n";
eval { undef @allowed{ () } } // print $@;
