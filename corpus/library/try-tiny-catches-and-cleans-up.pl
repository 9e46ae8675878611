# Try::Tiny passes the error to catch, runs finally, keeps the context and leaves $@ alone.
# features: Try::Tiny, die
# requires: Try::Tiny
use Try::Tiny;
$@ = 'earlier';
my @values = try { die { code => 7 } } catch { ($_->{code}, wantarray) } finally { print 'finally ', scalar @_, "\n" };
print "@values $@\n";
print scalar(try { 'fine' } catch { 'unused' }), "\n";
