# What eof pushes back on a :unix handle blocks writing, which print does not notice for an integer.
# features: eof, print, +<

use warnings;
sub contents { open my $in, '<:raw', 'f' or die $!; local $/; printf "%vx\n", scalar <$in> }
sub create { open my $out, '>:raw', 'f' or die $!; print $out @_ }

create('0123');
open my $file, '+<:unix', 'f' or die $!;
print eof($file) ? "end\n" : "more\n";
print print($file $_) ? "printed\n" : "failed\n" for 'text', 42;
binmode $file, ':encoding(UTF-8)';
print scalar <$file>, "\n";
contents();
