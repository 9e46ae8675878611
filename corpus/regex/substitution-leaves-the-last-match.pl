# After s///g the variables describe the last match, in the old string.
# features: s///, /g, $&, $`, $'
my $text = 'a1b22c333d';
$text =~ s/(\d+)/#/g;
print "$text $` $& $' $1 @- @+\n";
