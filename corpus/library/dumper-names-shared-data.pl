# A second mention points at the first, and Purity adds the statements that rebuild a cycle.
# features: Data::Dumper
# requires: Data::Dumper
use Data::Dumper;
$Data::Dumper::Sortkeys = 1;
my $shared = [1];
my $node = { left => $shared, right => $shared, first => \$shared->[0] };
$node->{self} = $node;
print Data::Dumper->Dump([$node, $shared], ['*node', 'shared']);
print Data::Dumper->new([$node])->Purity(1)->Indent(1)->Dump;
print Data::Dumper->new([[$shared, $shared]])->Deepcopy(1)->Indent(0)->Dump, "\n";
print Data::Dumper->new([[$shared]])->Seen({ known => $shared })->Indent(0)->Dump, "\n";
