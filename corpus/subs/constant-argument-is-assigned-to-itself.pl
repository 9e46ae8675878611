# Assigning an alias to itself copies nothing, so it may stand for a constant.
sub same { $_[0] = $_[0]; $_ = $_ for @_; print "@_\n" }
same('constant', 2);
