# Each scope being compiled has its own %^H, which is freed when the scope ends.
# features: packages
# requires: Hash::Util::FieldHash
use strict;
use warnings;

use Hash::Util::FieldHash 'fieldhash';
my %by_scope;
BEGIN { fieldhash %by_scope }
sub Guard::DESTROY { print "compiled $_[0][0]\n" }
{
    BEGIN { $^H |= 0x20000; $by_scope{ \%^H } = bless ['outer'], 'Guard' }
    {
        BEGIN { $^H{guard} = bless ['inner'], 'Guard' }
    }
    BEGIN { print "between\n" }
}
BEGIN { print "after\n" }
