# Each Indent style lays out nested data, objects and references to scalars.
# features: Data::Dumper
# requires: Data::Dumper
use Data::Dumper;
$Data::Dumper::Sortkeys = 1;
my $data = { list => [1, 'two', [], { deep => \'text' }], object => bless({ pattern => qr/a+/i }, 'Thing'), none => undef };
for my $style (0 .. 3) {
    local $Data::Dumper::Indent = $style;
    print Dumper($data, bless(\(my $number = 7), 'Boxed')), "\n";
}
