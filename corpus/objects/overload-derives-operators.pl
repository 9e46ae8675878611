# Missing operators come from <=>, - and the conversions.
# features: bless
use strict;
use warnings;

package Amount;
use overload
    '-'   => sub { my ($left, $right, $swapped) = @_; my $difference = $$left - (ref $right ? $$right : $right); Amount->new($swapped ? -$difference : $difference) },
    '<=>' => sub { ($_[2] ? -1 : 1) * (${ $_[0] } <=> (ref $_[1] ? ${ $_[1] } : $_[1])) },
    '""'  => sub {"<${ $_[0] }>"};
sub new { my ($class, $value) = @_; return bless \$value, $class }
package main;
my $five = Amount->new(5);
print join(' ', -$five, 7 - $five, abs(-$five), $five > 3 ? 'more' : 'less', $five . '!'), "\n";
eval { $five * 2 };
print $@;
