# A failed implicit close is blamed on a block's last statement, but on the caller of a string eval.
# features: lexicals, eval, warnings
{ open my $full, '>', '/dev/full' or die $!; print $full 'x';
  1 }
eval q{ open my $full, '>', '/dev/full' or die $!; print $full 'x';
  1 };
open GLOBAL, '>', '/dev/full' or die $!;
print GLOBAL 'x';
