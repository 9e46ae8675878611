# Moo gives attributes with defaults, checks and triggers, roles, modifiers and destructors.
# features: Moo, bless
# requires: Moo
package Named { use Moo::Role; requires 'name'; sub greet { 'I am ' . shift->name } }
package Animal {
    use Moo;
    has name => (is => 'ro', required => 1);
    has legs => (is => 'rw', default => 4, isa => sub { die "too many\n" if $_[0] > 8 }, trigger => sub { print "legs set\n" });
    has sound => (is => 'lazy', clearer => 1, predicate => 1);
    sub _build_sound { 'hum' }
    sub DEMOLISH { print "gone\n" }
}
package Bird { use Moo; extends 'Animal'; with 'Named'; around greet => sub { my $next = shift; $next->(@_) . '!' } }
my $bird = Bird->new(name => 'Tweety', legs => 2);
print join(' ', $bird->greet, $bird->has_sound ? 'early' : 'lazy', $bird->sound, $bird->does('Named')), "\n";
eval { $_->() }, print $@ =~ s/ at .*/\n/sr for sub { $bird->legs(9) }, sub { Bird->new };
undef $bird;
