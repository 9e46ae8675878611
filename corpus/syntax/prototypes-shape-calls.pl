# A prototype decides how much of what follows is a call's arguments, and in which context.
# features: scalar
sub none ()       { 'none' }
sub one ($)       { "one(@_)" }
sub topic (_)     { "topic(@_)" }
sub block (&@)    { 'block(' . shift->() . " @_)" }
sub either (\[@%]) { ref shift }
my @three = (1, 2, 3);
my %empty;
$_ = 'it';
print join(' | ', none . '!', one @three, one 1 + 2, topic, either @three, either %empty, block { 7 } 8, 9), "\n";
