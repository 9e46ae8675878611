# Joining an undefined lexical to itself, into itself, warns once.
use warnings;
my ($joined, $quoted, $other);
$joined = $joined . $joined;
$quoted = "$quoted$quoted";
my $copy = $other . $other;
my $text = 'a';
my @results = ('a' ^ 1, ($text ^ undef) >= ($text ^ undef));
my @numbers = (1e15, '0.0');
print join(' ', sort { $a <=> $b } grep { $_ == $_ } @numbers), "\n";
