# +< overwrites without truncating, while +> empties the file first.
# features: +<, +>, >, <
sub content { open my $in, '<', 'data' or die $!; <$in> // 'empty' }
open my $file, '>', 'data' or die $!;
print $file 'abcdef';
for my $mode ('+<', '+>') {
    open $file, $mode, 'data' or die $!;
    print content(), ' ';
    print $file 'XY';
    close $file;
    print content(), "\n";
}
