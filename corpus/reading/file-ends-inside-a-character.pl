# The start of a character at the end of a file is given back after `readline`, and kept after `read`.
# features: :encoding(), tell, read
for my $reach (sub { scalar readline $_[0] }, sub { read $_[0], my $text, 40 }) {
    for my $then (sub { tell $_[0] }, sub { print { $_[0] } 'new' }, sub { seek $_[0], 0, 0; getc $_[0] }) {
        open my $file, '+>', 'data' or die $!;
        print $file "abc\xe9";
        close $file;
        open $file, '+<:encoding(UTF-8)', 'data' or die $!;
        $reach->($file);
        print $then->($file), ' ';
        close $file;
        print -s 'data', "\n";
    }
}
open my $file, '+>:crlf', 'data' or die $!;
syswrite $file, "one\r";
seek $file, 0, 0;
read $file, my $word, 3;
print unpack('H*', <$file>), "\n";
unlink 'data';
