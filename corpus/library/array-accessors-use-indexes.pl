# Class::XSAccessor::Array makes methods for the elements of an array.
# requires: Class::XSAccessor::Array
package Pair;
use Class::XSAccessor::Array
    constructor => 'new', getters => { left => 0 }, setters => { set_left => 0 },
    accessors => { right => 1 }, predicates => { has_right => 1 };
my $pair = Pair->new;
print 0 + $pair->has_right, $pair->set_left('a'), $pair->right('b'), $pair->left, $pair->right, $pair->has_right, "\n";
eval { left({}) } // print $@;
