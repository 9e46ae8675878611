# Test::Builder::Tester captures what a test prints.
# requires: Test::Builder::Tester
use strict;
use warnings;

use Test::Builder::Tester tests => 1;
use Test::More;
test_out('not ok 1 - planted');
test_fail(+1);
fail('planted');
test_test('the failure is reported');
