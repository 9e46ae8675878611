# The variable that decides `||`, `&&` or `//` is aliased, even if the other side would be a list.
use warnings;
sub set { $_[0] = 'set' }
sub several { (1, 2) }
my ($true, $false, $forced, %hash) = (1, 0, 1, key => 1);
set($true || several());
set($false && several());
set(scalar($forced || several()));
$_ = 'looped' for $hash{key} // several();
my @none = map { defined } $hash{missing} && several();
print "$true $false $forced @{[ %hash ]}\n";
