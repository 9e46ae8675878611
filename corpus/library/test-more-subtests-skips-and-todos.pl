# Subtests nest, and skipped and to-do tests do not fail the run.
# features: Test::More
# requires: Test::More
use Test::More tests => 5;
BEGIN { use_ok 'List::Util', 'sum' }
subtest outer => sub {
    plan tests => 2;
    is sum(1, 2), 3;
    subtest inner => sub { plan skip_all => 'nothing to do' };
};
SKIP: { skip 'not here', 2 }
TODO: { local $TODO = 'later'; fail 'unfinished' }
