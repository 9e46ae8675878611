# A call site notices new methods and a changed @ISA.
# features: packages, bless
use strict;
use warnings;

sub Base::name  {'base'}
sub Other::name {'other'}
@Heir::ISA = ('Base');
my $object = bless [], 'Heir';
for my $change (sub { @Heir::ISA = ('Other') }, sub { no warnings 'once'; *Heir::name = sub {'own'} }, sub { bless $object, 'Base' }, sub { }) {
    print $object->name, ' ';
    $change->();
}
print "\n";
