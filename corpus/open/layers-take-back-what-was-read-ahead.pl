# :crlf takes each newline back as two bytes, and `read` on :unix is one system call that does not meet the end.
# features: :crlf, tell, sysseek
open my $memory, '<:crlf:encoding(UTF-8)', \"in\nmemory\n" or die $!;
my $line = <$memory>;
print tell $memory, "\n";

open my $file, '+>:unix', 'data' or die $!;
print $file '0123456789';
sysseek $file, 0, 0;
print read($file, my $all, 12), "\n";
sysseek $file, 1, 0;
print scalar <$file>, "\n";
