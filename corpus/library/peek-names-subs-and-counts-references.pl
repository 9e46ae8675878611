# Devel::Peek gives the glob that a sub was defined in, and how many references a variable has.
# requires: Devel::Peek
use Devel::Peek qw(CvGV SvREFCNT);
sub Parent::AUTOLOAD { }
@Child::ISA = 'Parent';
print CvGV(Child->can('AUTOLOAD')), ' ', CvGV(sub { }), "\n";
my ($scalar, @array);
my @references = (\$scalar, \$scalar, \@array);
print SvREFCNT($scalar), ' ', SvREFCNT(@array), "\n";
