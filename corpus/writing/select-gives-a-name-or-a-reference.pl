# select gives a bareword handle's name, and a reference for a lexical one.
# features: select, lexicals, barewords
open my $lexical, '>', \my $text or die $!;
my @previous = (select(STDERR), select($lexical), select(STDOUT));
print join(' ', map { ref || $_ } @previous), "\n";
