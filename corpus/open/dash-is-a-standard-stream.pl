# In two arguments, - is standard input and >- is standard output, which closing leaves open.
# features: two and three arguments, open, close
# stdin: typed
open my $in, '-' or die $!;
open my $out, '>-' or die $!;
print $out fileno $in, fileno $out, ' ', scalar <$in>;
close $out;
print "still open\n";
