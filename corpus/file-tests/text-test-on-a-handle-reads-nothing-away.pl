# -T on a handle looks at its buffer, and leaves the input to be read.
# features: -T, -B, handles and _, readline
open my $file, '+>', 'data' or die $!;
print $file "caf\xc3\xa9\n";
seek $file, 0, 0;
print -T $file ? 'text' : 'binary', ' ', length <$file>, ' ', -B $file ? 'both at the end' : 'text', "\n";
