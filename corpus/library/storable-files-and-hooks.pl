# store and retrieve use files, call an object's hooks, and refuse a file that is no image.
# features: Storable
# requires: Storable
use Storable qw(nstore retrieve thaw);
sub Cache::STORABLE_freeze { my ($self, $cloning) = @_; ($self->{name}, $self->{items}) }
sub Cache::STORABLE_thaw { my ($self, $cloning, $name, $items) = @_; %$self = (name => uc $name, items => $items) }
nstore [bless { name => 'recent', items => [1, 2], scratch => 'dropped' }, 'Cache'], 'image';
my ($cache) = @{ retrieve 'image' };
print join(' ', ref $cache, sort(keys %$cache), $cache->{name}, @{ $cache->{items} }), "\n";
print Storable::file_magic('image')->{version}, ' ', thaw("\x05\x0b\x02\0\0\0\x09") // 'cut short', "\n";
eval { retrieve $0 };
print $@ =~ s/ at .*//sr, "\n";
