# prove counts failed, skipped and unplanned tests, and exits with 1.
# features: prove, Test::More
# requires: App::Prove
use Config;
my %tests = (good => '1..2\nok 1\nok 2 # skip later\n', bad => '1..3\nok 1\nnot ok 2\n');
for my $name (keys %tests) { open my $out, '>', "$name.t" or die $!; print $out qq{print "$tests{$name}";} }
print grep { !/^Files=/ } `$^X $Config{scriptdir}/prove bad.t good.t`;
print $? >> 8, "\n";
