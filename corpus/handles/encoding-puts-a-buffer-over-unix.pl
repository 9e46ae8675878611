# The first read through :encoding adds a buffer if the layer below has none.
# features: :encoding, -T
open my $out, '>', 'a' or die; print $out "0123456789"; close $out;
open my $f, '+<:unix', 'a' or die;
binmode $f, ':encoding(UTF-8)';
print "@{[ PerlIO::get_layers($f) ]}\n";
print getc($f), "\n";
print "@{[ PerlIO::get_layers($f) ]}\n";
print $f 'X' or print "not written\n";
close $f;

open $f, '<:unix', 'a' or die;
print eof($f) ? "empty\n" : defined -T $f ? "judged\n" : "not judged\n";
