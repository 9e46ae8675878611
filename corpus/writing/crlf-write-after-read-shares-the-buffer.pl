# With no seek between them, a write on a :crlf handle lands in the buffer that was being read.
# features: :crlf, +<, read, print

use warnings;
sub contents { open my $in, '<:raw', 'f' or die $!; local $/; printf "%vx\n", scalar <$in> }
sub create { open my $out, '>:raw', 'f' or die $!; print $out @_ }

for my $text ("one\r\ntwo\r\n", "abcdefghij") {
    for my $count (2, 4) {
        create($text);
        open my $file, '+<:crlf', 'f' or die $!;
        read $file, my $start, $count;
        print $file "XY";
        print tell($file), ' ', getc($file) // 'undef', "\n";
        close $file;
        contents();
    }
}
open my $file, '>:crlf', 'f' or die $!;
print $file 'lost';
my @nothing = (scalar <$file>, eof $file);
close $file;
contents();
