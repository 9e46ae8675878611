# isa follows inheritance, calls a class's own isa method, and is false for what is not an object.
use feature 'isa';
@Dog::ISA = 'Animal';
sub Mimic::isa { $_[1] eq 'Dog' }
for my $thing (bless([], 'Dog'), bless([], 'Mimic'), 'Dog', [], undef) {
    print $thing isa Animal ? 1 : 0, $thing isa Dog ? 1 : 0, "\n";
}
