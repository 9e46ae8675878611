# A :via class with OPEN or SYSOPEN needs no file, and has no layer below it.
package Lines;
sub PUSHED  { print "pushed for $_[1]\n"; bless [] }
sub OPEN    { @{ $_[0] } = map {"$_\n"} split /,/, $_[1]; scalar @{ $_[0] } }
sub SYSOPEN { print "sysopen @_[1 .. $#_]\n"; 1 }
sub FILL    { shift @{ $_[0] } }
sub WRITE   { print "given ", length $_[1], " bytes\n"; length $_[1] }

package main;
open my $in, '<:via(Lines)', 'one,two' or die;
print <$in>, join(' ', PerlIO::get_layers($in), fileno $in), "\n";
print close($in) ? "closed\n" : "not closed\n";
print open(my $none, '<:via(Lines)', '') ? "opened\n" : "refused\n";
open my $out, '>:via(Lines):utf8', 'no/such/folder' or die;
print $out "\x{100}";
use open IO => ':via(Lines)';
sysopen my $raw, 'missing', 0, 0644 or die;
