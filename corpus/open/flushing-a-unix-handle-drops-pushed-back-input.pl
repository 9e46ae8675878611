# Flushing a :unix handle loses the byte that eof looked at
# features: eof, truncate
open my $out, '>', 'file' or die;
print $out '0123';
close $out;
open my $in, '<:unix', 'file' or die;
eof $in;
truncate $in, 1;
print <$in>, "\n";
