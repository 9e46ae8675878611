# :utf8 warns of bytes that are not UTF-8, and :encoding(UTF-8) escapes them.
# features: :utf8, :encoding(…), warnings
use warnings;
open my $out, '>', 'data' or die $!;
print $out "ok \xff\n";
close $out;
open my $in, '<:utf8', 'data' or die $!;
my $line = <$in>;
close $in;
open $in, '<:encoding(UTF-8)', 'data' or die $!;
print <$in>;
