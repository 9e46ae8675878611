# A field hash is keyed by the id of a reference, and loses the entry when that is freed.
# features: Hash::Util
# requires: Hash::Util::FieldHash
use Hash::Util::FieldHash qw(fieldhash id id_2obj);
fieldhash my %name;
{
    my $object = [];
    $name{$object} = 'short-lived';
    print $name{ id $object }, ' ', id_2obj(id $object) == $object ? 'found' : 'lost', "\n";
}
print scalar keys %name, "\n";
