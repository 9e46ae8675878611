# A `my` that a statement modifier passes over is not cleared when its scope ends.
# features: my

sub tally { my $total = 10 if $_[0]; print ++$total, ' ' }
tally($_) for 0, 0, 0, 1, 0, 0;
print "\n";

my $never;
for my $word (qw(a b c)) {
    my ($last, @seen) = ('x') unless !$never;
    push @seen, $word;
    print "@seen\n";
}

sub counter { my $step = shift; sub { my $sum = 0 if $never; $sum += $step } }
my ($ones, $tens) = (counter(1), counter(10));
print join(' ', map { $ones->(), $tens->() } 1, 2), "\n";

sub descend { my $visits = 0 if $never; $visits++; descend($_[0] - 1) if $_[0]; print $visits }
descend($_) for 0, 1, 2;
print "\n";
