# Test2's API captures events, with the place of each assertion.
# features: Test::More
# requires: Test2::API
use Test2::API 'intercept';
use Test2::Tools::Tiny;
my $events = intercept { ok 1, 'first'; ok 0, 'second' };
print join(' ', ref, $_->trace->line, $_->causes_fail ? 'fails' : 'passes'), "\n" for @$events;
is exception { die "boom\n" }, "boom\n", 'catches';
done_testing;
