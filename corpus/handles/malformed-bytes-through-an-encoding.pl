# Bytes that perl misreads as a character are escaped as that character.
# features: :encoding, binmode
use warnings;
for my $encoding (qw(UTF-8 latin1)) {
    open my $out, ">:encoding($encoding)", 'a' or die;
    binmode $out, ':bytes';
    print $out "\xff\xff\x80a\x80\xc1\xa0a";
    close $out;
    open my $in, '<', 'a' or die;
    print <$in>, "\n";
}
open my $out, '>:crlf', 'a' or die;
print defined read($out, my $buffer, 0) ? "read\n" : "$!\n";
close $out;

# The escape is longer than its byte, so that it does not fit where it came from, and a write then fails.
open $out, '>', 'a' or die;
print $out "\x80b";
close $out;
open my $both, '+<:encoding(UTF-8)', 'a' or die;
read $both, $buffer, 1;
print $both 'lost';
print read($both, $buffer, 3), ' ', tell $both, ' ', <$both>, "\n";
