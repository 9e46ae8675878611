# `feature::feature_bundle` names the bundle in force, and none once a feature has been switched.
# features: use v5.10
use feature ();
sub show { print feature::feature_bundle(0) // 'undef', "\n" }
BEGIN { print feature::feature_bundle(0), "\n" }
{ use v5.12; show() }
{ use v5.36; show() }
{ use v5.36; no feature 'say'; show() }
