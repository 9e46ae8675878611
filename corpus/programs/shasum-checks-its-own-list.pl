# shasum lists digests, and -c finds the file that has changed.
# features: system, $?
# requires: Digest::SHA
use Config;
sub store { open my $out, '>', shift or die $!; print $out @_ }
store $_, "$_\n" for qw(one two);
store 'sums', `$^X $Config{scriptdir}/shasum -a 256 one two`;
store 'two', 'changed';
system $^X, "$Config{scriptdir}/shasum", '-c', 'sums';
print $? >> 8, "\n";
