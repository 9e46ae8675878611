# seek counts from the start, the position or the end, and refuses to go before the start.
# features: seek, tell, Fcntl, $!
use Fcntl ':seek';
open my $file, '+>', 'data' or die $!;
print $file '0123456789';
for ([2, SEEK_SET], [3, SEEK_CUR], [-1, SEEK_END], [-20, SEEK_CUR], [5, SEEK_END], [0, 9]) {
    print seek($file, $$_[0], $$_[1]) ? 'at' : "$! at", ' ', tell $file, "\n";
}
