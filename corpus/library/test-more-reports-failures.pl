# Test::More prints TAP, explains each kind of failure, and exits with their number.
# features: Test::More
# requires: Test::More
use Test::More;
is 1 + 1, 2, 'adds';
is 'got', 'expected', 'compares strings';
like 'abc', qr/^b/, 'matches';
is_deeply { a => [1, 2] }, { a => [1, 3] }, 'compares structures';
cmp_ok 2, '<', 1;
isa_ok [], 'HASH';
can_ok 'Test::More', 'ok';
note explain { b => 1, a => [] };
done_testing;
