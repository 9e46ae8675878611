# In append mode a write goes to the end wherever seek has moved to, and +>> can still read.
# features: >>, +>>, seek, tell
open my $file, '+>>', 'log' or die $!;
print $file 'first ';
seek $file, 0, 0;
print $file 'second';
print tell $file, "\n";
seek $file, 2, 0;
print scalar <$file>, "\n";
