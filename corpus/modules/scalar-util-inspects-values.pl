# Scalar::Util tells classes, types, numbers and weak references apart.
# features: bless
use Scalar::Util qw(blessed reftype looks_like_number dualvar weaken isweak openhandle);
my $object = bless [], 'Thing';
print join('|', map { $_ // 'undef' } blessed($object), blessed([]), reftype($object), reftype('x')), "\n";
print join('|', map { looks_like_number($_) ? 1 : 0 } '1e3', '0x10', ' 1', 'Inf', '', undef), "\n";
my $both = dualvar 5, 'five';
print $both + 1, " $both ", defined openhandle(\*STDOUT), '|', defined openhandle(\*NEVER), "\n";
weaken(my $weak = $object);
print isweak($weak), "\n";
undef $object;
print $weak // 'gone', "\n";
