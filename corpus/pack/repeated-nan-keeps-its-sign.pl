# The NaN that a string gives has its sign bit set, in every repetition.
my $nan = 'nan' + 0;
print unpack('H*', pack 'd>*', ($nan) x 3), "\n" for 1 .. 3;
