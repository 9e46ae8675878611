# Each scope being compiled has its own %^H, whose end a tied field hash can see.
# features: packages
# requires: Hash::Util::FieldHash
use strict;
use warnings;

use Hash::Util::FieldHash 'fieldhash';
use Tie::Hash;
my %by_scope;
sub Watcher::DELETE { print 'compiled ', Tie::StdHash::DELETE(@_), "\n" }
sub Guard::DESTROY  { print "released the guard\n" }
BEGIN { @Watcher::ISA = ('Tie::StdHash'); fieldhash %by_scope; tie %by_scope, 'Watcher' }
{
    BEGIN { $^H |= 0x20000; $by_scope{ \%^H } = 'outer' }
    {
        BEGIN { $^H{guard} = bless [], 'Guard' }
    }
    BEGIN { print "between\n" }
}
BEGIN { print "after\n" }
