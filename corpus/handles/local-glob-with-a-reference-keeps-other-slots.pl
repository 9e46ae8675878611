# local *name = REFERENCE replaces one slot for a while, and leaves the handle and the rest in view.
# features: local, globs
use warnings; no warnings "reserved";
our (@diary, $diary) = ('entry');
open diary, '>', 'log.txt' or die $!;
sub log_size { 'original' }
sub inspect {
    local *diary = \'text';
    local *log_size = sub { 'stand-in' };
    local *_ = \my $topic;
    print "$diary @diary @_ ", fileno(diary), ' ', log_size(), "\n";
}
inspect('argument');
print $diary // 'undef', ' ', log_size(), "\n";
