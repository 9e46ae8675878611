# :crlf changes only a return that a newline follows, and tell counts the bytes on disk.
# features: :crlf, tell, readline
open my $file, '+>', 'data' or die $!;
print $file "a\r\nb\rc\r\r\nd\n\r";
seek $file, 0, 0;
binmode $file, ':crlf';
printf "%vd at %d\n", $_, tell $file while <$file>;
