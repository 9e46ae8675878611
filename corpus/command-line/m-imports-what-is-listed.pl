# -M imports defaults or a list, -m imports nothing, and a minus means no.
# features: switch:-M
system $^X, $_, '-le', 'print defined &max ? "max" : "none", defined &floor ? " floor" : ""' for '-MList::Util=max,min', '-mPOSIX', '-MPOSIX', '-MList::Util qw(max)';
system $^X, '-Mstrict', '-M-strict=vars', '-le', 'print $free = 1';
