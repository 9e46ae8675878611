# A prototype sees a list in parentheses, or a qw list, as a single argument.
sub pair($$)     { "pair(@_)" }
sub lead($@)     { "lead(@_)" }
sub optional($;$) { "optional(@_)" }

for my $call ('pair qw(x y)', 'pair((3, 4))', 'pair(3, 4)', 'optional qw(x y)', 'lead qw(x y z)', 'lead((3, 4), 5)') {
    my $result = eval $call;
    print "$call: ", $result // $@ =~ s/ at .*//sr, "\n";
}

# Without strict, an array that is not there has no size.
my $missing;
my $size = @$missing;
print $size // 'no size', "\n";
