# chomp removes $/, all newlines in paragraph mode, and nothing for records or slurping.
# features: chomp, $/
for my $separator ('END', '', undef, \3, "\n\n") {
    local $/ = $separator;
    my @texts = ("aENDEND", "b\n\n\n");
    my $count = chomp @texts;
    printf "%d %vd %vd\n", $count, @texts;
}
