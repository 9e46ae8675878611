# A replacement may itself substitute.
# features: s///, /e, /g
my $text = 'a-b c-d';
$text =~ s{(\S+)}{ (my $word = $1) =~ s/(\w)/\u$1/g; "[$word]" }ge;
print "$text\n";
