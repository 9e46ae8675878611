# NEXT passes a call on to every parent in turn.
# requires: NEXT
use strict;
use warnings;

use NEXT;
{ package Left;  sub visit { print 'left ';  $_[0]->NEXT::visit } }
{ package Right; sub visit { print 'right '; $_[0]->NEXT::visit } }
{ package Both;  our @ISA = qw(Left Right); sub visit { print 'both '; $_[0]->NEXT::visit } }
bless({}, 'Both')->visit;
print "\n";
