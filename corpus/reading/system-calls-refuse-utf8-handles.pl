# sysread and syswrite die on a handle with a :utf8 layer.
# features: sysread, syswrite, :utf8
open my $file, '+>:utf8', 'data' or die $!;
eval { $_->() }, print $@ for sub { syswrite $file, 'a' }, sub { sysread $file, my $buffer, 1 };
binmode $file;
eval { syswrite $file, "\x{100}" };
print $@;
