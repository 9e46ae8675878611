# use v5.10 turns on say and state, v5.12 also strict, and a future version is refused.
# features: use v5.10, strict, say, state
{ use v5.10; sub count { state $calls; ++$calls } count(); say count(), $loose // ' loose' }
eval 'use v5.12; $undeclared' or print $@;
eval 'use v5.100' or print $@;
