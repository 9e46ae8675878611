# foreach walks a reversed package array where it is, so missing elements can be assigned and changes are seen.
our @sparse;
$sparse[3] = 1;
my $next = 2;
$_ = $next++ for reverse @sparse;
print "@sparse\n";

my $letters = [qw(a b c d)];
for my $letter (reverse @$letters) {
    print $letter // 'none', ' ';
    shift @$letters;
}
print "\n";
sub backwards { for (reverse @_) { print; @_ = qw(x y z) } print "\n" }
backwards(1, 2, 3);

my @lexical;
$lexical[1] = 1;
eval { $_ = 0 for reverse @lexical };
print $@;

my $nothing;
eval { print for reverse @$nothing };
print $@;
