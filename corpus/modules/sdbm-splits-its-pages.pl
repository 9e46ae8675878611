# SDBM_File's files, their sizes and the order of keys follow from its hash and its splitting of pages.
# requires: SDBM_File
use Fcntl;
use SDBM_File;

my $database = tie my %stored, 'SDBM_File', 'data', O_RDWR | O_CREAT, 0640 or die $!;
$stored{"key $_\xe9"} = 'v' x ($_ % 50) for 1 .. 200;
delete $stored{"key $_\xe9"} for 20 .. 190;
$stored{"key 1\xe9"} = 'again';
print join(',', map { /(\d+)/ } keys %stored), "\n";
eval { $stored{long} = 'x' x 1008 };
print $@;

$database->filter_store_key(sub { $_ = uc });
$stored{name} = 'value';
$database->filter_store_key(sub { $_ = $stored{$_} });
eval { $stored{name} = 1 };
print $@;
undef $database;
untie %stored;

tie %stored, 'SDBM_File', 'data', O_RDONLY, 0 or die $!;
print "$stored{NAME}\n";
eval { $stored{other} = 1 };
print $@;

# The free room in a page holds whatever was there before, so only the sizes are compared.
print join(' ', map { -s } 'data.pag', 'data.dir'), "\n";
unlink 'data.pag', 'data.dir';
