# A duplicate has the layers of its original, and :raw removes those that change data.
open my $out, '>:encoding(UTF-16LE):crlf', 'text' or die;
open my $copy, '>&', $out or die;
print join(' ', PerlIO::get_layers($copy)), "\n";
print $copy "a\n";
binmode $copy;
print join(' ', PerlIO::get_layers($copy)), "\n";
print $copy "b\n";
close $_ for $copy, $out;
open my $memory, '<', \'in memory' or die;
print join(' ', PerlIO::get_layers($memory)), "\n";
