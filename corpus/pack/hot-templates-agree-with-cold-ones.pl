# A template that runs many times treats ordinary and odd values alike.
# features: pack, unpack
use warnings;
my $template = 'n C c A3 Z3 a20 x2 l> q< f d> a*';
for my $turn (1 .. 200) {
    my $name = $turn == 150 ? "\x{100}" : "n$turn";
    my $packed = pack $template, $turn * 400, $turn, $turn == 180 ? 128 : -$turn % 100, ($name) x 3, -$turn, -$turn * 2**33, $turn / 3, "$turn.5" + 0, $name;
    next if $turn % 30;
    print join('|', map { s/[^ -~]/?/gr } unpack $template, $packed), "\n";
}
