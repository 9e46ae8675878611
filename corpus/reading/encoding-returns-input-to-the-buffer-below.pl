# An :encoding layer gives unread input back to the buffer below, and waits only for a character that could be valid.
# features: :encoding, truncate, tell

use warnings;
sub contents { open my $in, '<:raw', 'f' or die $!; local $/; printf "%vx\n", scalar <$in> }
sub create { open my $out, '>:raw', 'f' or die $!; print $out @_ }

create('0123456789');
open my $file, '+<:encoding(UTF-8)', 'f' or die $!;
getc $file;
truncate $file, 2;
print tell($file), ' ', scalar <$file>, "\n";
for my $ending ("\xc3", "\xfa\xb2", "\xe0\x80") {
    create("a$ending");
    open $file, '<:encoding(UTF-8)', 'f' or die $!;
    print scalar <$file>, ' ', tell($file), "\n";
}
