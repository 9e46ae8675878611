# Math::BigInt, Math::BigFloat and Math::BigRat compute beyond 64 bits, and bigint changes literals.
# features: Math::BigInt
# requires: Math::BigInt
use Math::BigInt;
use Math::BigFloat;
use Math::BigRat;
my $big = Math::BigInt->new(2)**200;
print join("\n", $big, $big->copy->bsqrt, $big % 1_000_000_007, -$big / 3, $big->as_hex, Math::BigInt->new(30)->bfac,
    Math::BigInt->new('x'), Math::BigInt->config('lib'), Math::BigFloat->bpi(40), Math::BigFloat->new(2)->bsqrt(30),
    Math::BigRat->new('1/3') + Math::BigRat->new('1/6'), do { use bigint; 2**70 + 1 }), "\n";
