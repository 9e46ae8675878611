# A ~~ line that had something to show starts formline again from the top of its picture.
my $text = 'one two three four five six seven';
formline "@<< ^<<<<\n~~  ^<<<<\nend\n", 'top', $text, $text;
print $^A;
