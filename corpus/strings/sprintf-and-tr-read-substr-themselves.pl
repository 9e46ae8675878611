# sprintf, a sort block and a tr///r among arguments take a substr as an lvalue: it keeps its character flag, and
# warns in their name.
use warnings;
my ($nothing, $characters) = (undef, "\N{U+41}b");
print sprintf('<%s>', substr($nothing, 0, 1)), substr($nothing, 0, 1) =~ tr/a/b/r, "\n";
sub { print "<@_>\n" }->(substr($nothing, 0, 1) =~ tr/a/b/r);
print utf8::is_utf8($_) ? "characters\n" : "bytes\n"
  for sprintf('%s', substr($characters, 0, 1)), substr($characters, 0, 1) =~ tr/a/b/r;
my @sorted = sort { length($a) <=> length($b) } my $missing, 'a', substr('', 3, 1);
print scalar(@sorted), "\n";
my @copies = map { my $copy = $_; $copy } substr($nothing, 0, 1);
