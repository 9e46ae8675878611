# The turns that a repeat must take count as text that the subject must hold.
# features: (?{}), quantifiers
my $subject = "Fbbggz\0";
print $subject =~ /((.*(?|(b?b?)|.*|(.?))*b?)?((?3)?(b{2,}b?b*)*)?)*\0{2,}/ ? "match\n" : "no match\n";
for my $text (qw(xaby xaaby xaaaby xabaaby)) {
    my $runs = 0;
    my $found = $text =~ /(?{ $runs++ })x?a{2,}(b)y/;
    printf "%s: %s, %s\n", $text, $found ? 'match' : 'no match', $runs ? 'code ran' : 'ruled out';
}
