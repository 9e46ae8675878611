# Each operation on a tied array calls its own method.
use Tie::Array;
@ISA = 'Tie::StdArray';
for my $name (qw(CLEAR POP SHIFT UNSHIFT SPLICE EXISTS DELETE)) {
    *$name = sub { print "$name "; goto &{ Tie::StdArray->can($name) } };
}
tie my @array, 'main';
@array = 1 .. 5;
print pop(@array), shift(@array), "\n";
unshift @array, 0;
print splice(@array, 1, 2, 'x'), "\n";
{ local $array[0] = 'for now'; print "@array\n" }
print "@array\n";
