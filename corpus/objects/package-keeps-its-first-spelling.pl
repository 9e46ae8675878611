# A package first written with `main::` in front keeps that in its name, and is the same package without it.
*{'main::Point::size'} = sub { (caller 0)[0] };
my $point = bless [], 'Point';
@Pixel::ISA = 'Point';
print ref $point, ' ', $point->size, ' ', join(',', map { Pixel->isa($_) } 'Point', 'main::Point'), "\n";
print ref bless([], '::Outer::Inner'), ' ', ref bless([], 'Outer'), ' ', ref bless([], 'Outer::Other'), "\n";
sub main::Tool::name { (caller 0)[3] }
print Tool::name(), ' ', *Tool::name, "\n";
print ref bless([], 'Plain'), ' ', ref bless([], 'main::Plain'), "\n";
