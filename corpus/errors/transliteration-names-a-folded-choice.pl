# A choice with a constant condition is just its variable, which tr can then name.
use warnings;
my ($missing, $flag) = (undef, 1);
my $copy = (1 ? $missing : 'a') =~ tr/a/b/r;
$copy = ($flag ? $missing : 'a') =~ tr/a/b/r;
my $count = (0 || $missing) =~ tr/a//;
(1 ? $missing : $flag) =~ tr/a/b/;
print "[$copy] $count\n";
