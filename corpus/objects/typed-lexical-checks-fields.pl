# `my Class $x` checks constant keys against %FIELDS while compiling.
# features: my, eval
use strict;
use warnings;

%Point::FIELDS = (x => 1);
print eval 'my Point $point = { x => 3 }; $point->{x}', "\n";
eval 'my Point $point; $point->{z}';
print $@;
