# Integers are bare and numeric strings are quoted, unless Useqq is on; keys follow Quotekeys.
# features: Data::Dumper
# requires: Data::Dumper
use Data::Dumper;
($Data::Dumper::Sortkeys, $Data::Dumper::Indent, $Data::Dumper::Terse) = (1, 0, 1);
for my $useqq (0, 1) {
    local ($Data::Dumper::Useqq, $Data::Dumper::Quotekeys) = ($useqq, $useqq);
    print Dumper([12, '12', -3, 1.5, '007', 12345678901, "it's", "tab\t\$\@\0001", "\x{263a}", v1.2.3, \*STDOUT]), "\n";
    print Dumper({ 1 => 1, '01' => 1, 'a b' => 1, word => 1 }), "\n";
}
