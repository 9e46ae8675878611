# An alias of a substr of undef warns when it is read, under the name that the reading operator has for it.
use warnings;
my $nothing;
sub count { print scalar(@_), "\n" }
count(grep { defined } substr($nothing, 0, 1));
count(map { length } substr($nothing, 0, 1));
count(map { $_ . '!' } substr($nothing, 0, 1));
count(grep { $_ != $_ } substr($nothing, 0, 1));
count(grep { /a/ } substr($nothing, 0, 1));
sub { my @copies = @_ }->(substr($nothing, 0, 1), 1, $nothing);
