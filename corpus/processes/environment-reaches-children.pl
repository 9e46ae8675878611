# `%ENV` holds byte strings, which children get.
# features: %ENV, local, backticks
use strict;
use warnings;

$ENV{BYTES} = "\xff\xfe";
printf "%vx\n", `printenv BYTES`;
{ local $ENV{BYTES} = 42; print `printenv BYTES` }
delete $ENV{BYTES};
print `printenv BYTES` || "unset\n";
$ENV{LIST} = [];
print ref $ENV{LIST} || 'a string', "\n";
{ local %ENV = (ONLY => 1); print `/usr/bin/env` }
