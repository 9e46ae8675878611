# What a constant condition rules out never runs, and the rest runs as usual.
# features: constant
use warnings;
use constant DEBUG => 1;
sub trace { print "trace @_\n" }
sub run {
    DEBUG > 1 and trace('deep');
    DEBUG >= 1 and trace('shallow');
    DEBUG or trace('off');
    DEBUG - 1 && $_[0] and trace('never');
    if    (DEBUG == 2) { trace('two') }
    elsif (!$_[0])     { trace('false') }
    elsif (DEBUG)      { trace('on') }
    else               { trace('none') }
    unless (DEBUG) { trace('unless') }
    if (DEBUG < 1) { 'value' }
}
print '[', run($_), "]\n" for 0, 1;
