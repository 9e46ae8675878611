# POSIX, Fcntl and Digest::MD5 name a misuse, and its place, as perl does.
# features: POSIX
# requires: POSIX, Digest::MD5
use warnings;
use POSIX ();
use Fcntl ();
use Digest::MD5 ();
for my $call (
    'POSIX::NO_SUCH()', 'Fcntl::O_EXLOCK()', 'POSIX::SigSet->new(-1)', 'POSIX::sigaction(200, 0)',
    'Digest::MD5->md5_hex(1)', 'Digest::MD5::md5([])', 'Digest::MD5->new->addfile("NOTHING")',
) {
    eval "#line 1 call\n$call";
    print $@;
}
print POSIX::getpayload(POSIX::nan(77)), ' ', join(',', POSIX::strtold('1.5x')), "\n";
