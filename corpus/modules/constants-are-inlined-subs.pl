# use constant makes scalar and list constants, and refuses bad names.
# features: eval
use constant ONE => 1;
use constant { TWO => 2, WORDS => ['a', 'b'] };
use constant LIST => qw(x y z);
use constant NOTHING => ();
print join(' ', ONE + TWO, WORDS->[1], (LIST)[1], scalar(my @all = LIST), NOTHING, __PACKAGE__->ONE), "\n";
eval "use constant '$_' => 1", print $@ =~ /^(.*) at /, "\n" for '__private', 'two words';
