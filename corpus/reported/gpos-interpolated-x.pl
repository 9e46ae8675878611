# \G with /gc around an interpolated /x pattern.
# features: m//, qr//, /g, /x, /s, pos
use strict; use warnings;
my $slot = qr/ \# (?:{ (\w+) (?: = ([^}]*) )? }) ( $ | \W ) /x;
my $page = 'Dear #{who}, pay #{sum=12}';
while ($page =~ /\G(.*?)$slot/gcs) {
    print join('|', map { $_ // 'undef' } $1, $2, $3, $4), ' pos=', pos $page, "\n";
}
print 'stopped at ', pos($page) // 'undef', "\n";
