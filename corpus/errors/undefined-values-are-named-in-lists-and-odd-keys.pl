# The names in "uninitialized" warnings: keys that need escapes, the lists of `chomp` and `formline`, and `$.`.
# features: warnings, chomp, formline
use warnings;

for my $key ("tab\there", "\0001\e", "caf\xe9\x{263a}", "\n" x 20) {
    my %table = ($key => undef);
    my $joined = join '', %table;
}
my ($first, $second);
chomp($first, $second);
formline '@<@<', $first, $second;
my $inside = (1 .. 2);
my $output = `$first`;
