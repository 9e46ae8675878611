# Each modifier is allowed only after certain letters.
# features: pack, pack:!, pack:<, pack:>
use warnings;
for my $template ('a!', 'C<', 'N>', 's<>', 'q!', 's!!', 's>>') {
    eval { my $packed = pack $template, 1 };
    print "$template: ", $@ || "fine\n";
}
