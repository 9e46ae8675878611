# sysopen without an access mode opens for reading.
# features: sysopen, umask, stat, syswrite
use strict; use warnings;
use Fcntl qw(O_CREAT O_EXCL);
my $lock = 'case12.lock';
unlink $lock;
umask 022;
for my $try (1, 2) {
    if (sysopen my $fh, $lock, O_EXCL | O_CREAT, 0640) {
        no warnings 'io';
        printf "try %d: made, mode %o/%o, write %s\n", $try, (stat $fh)[2], (stat $lock)[2],
            defined syswrite($fh, 'x') ? 'ok' : "refused ($!)";
    }
    else { print "try $try: ", $!{EEXIST} ? 'EEXIST' : "other $!", "\n" }
}
unlink $lock;
