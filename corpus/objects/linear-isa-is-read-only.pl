# The list of a class that exists cannot be changed, but a copy of it can.
use mro;
@Child::ISA = 'Parent';

for my $class (qw(Child Missing)) {
    my $classes = mro::get_linear_isa($class);
    print eval { shift @$classes; 1 } ? "changed\n" : $@;
    my @copy = @$classes;
    print join(' ', map({ lc } @$classes), push @copy, 'more'), "\n";
}
