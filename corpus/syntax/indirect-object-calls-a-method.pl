# A word before a class name or a scalar is a method call.
# features: bless, packages
package Shape;
sub new  { my $class = shift; bless [@_], $class }
sub show { print "@{ $_[0] } @_[1 .. $#_]\n" }

package main;
my $shape = new Shape(1, 2);
show $shape 3;
show { new Shape 4 } 5;
