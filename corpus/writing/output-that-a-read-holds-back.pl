# Reading a paragraph at the end flushes nothing, and escapes that outgrow the buffer below :encoding block a write.
# features: print, readline, :encoding
no warnings;
open my $file, '+>', 'paragraphs' or die $!;
readline $file;
print $file 'waiting';
{ local $/ = ''; readline $file }
print -s 'paragraphs' || 0, "\n";

open $file, '>', 'malformed' or die $!;
print $file "a\xa0bcdef";
open $file, '+<:encoding(UTF-8)', 'malformed' or die $!;
read $file, my $first, 1;
print $file '01';
print close($file) ? "written\n" : "lost\n";

open my $memory, '<', \"text\n" or die $!;
open my $copy, '>&', $memory or die $!;
$! = 0;
print print($copy 'more') ? "printed\n" : "refused with '$!'\n";

open $file, '>', 'lines' or die $!;
print $file "one\r\none\r\n";
open $file, '+<:crlf', 'lines' or die $!;
readline $file;
print $file 'p', '|', '0123456789';
open $file, '<', 'lines' or die $!;
print unpack('H*', join '', <$file>), "\n";
