# Each further /e evaluates the result again.
# features: s///, /e
my ($x, $y) = (3, 4);
my $text = '$x+$y and $x*$y';
$text =~ s/(\$\w\S\$\w)/$1/gee;
print "$text\n";
