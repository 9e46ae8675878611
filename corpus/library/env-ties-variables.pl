# Env ties scalars and arrays to environment variables.
# requires: Env
use strict;
use warnings;

BEGIN { $ENV{ROUTE} = 'a:b' }
use Env qw(@ROUTE $COLOUR);
push @ROUTE, 'c';
$COLOUR = 'green';
print "$ENV{ROUTE} $ENV{COLOUR}\n";
undef $COLOUR;
print exists $ENV{COLOUR} ? "kept\n" : "gone\n";
