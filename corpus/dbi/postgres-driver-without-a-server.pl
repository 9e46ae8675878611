# DBD::Pg loads, has its type constants, and says why it cannot reach a socket that is not there.
# features: DBI, DBD::Pg
# requires: DBD::Pg
use Cwd;
use DBI;
use DBD::Pg ':pg_types';
print join(' ', DBI->install_driver('Pg')->{Name}, PG_BYTEA, PG_INT4, PG_TEXTARRAY, PG_JSONB), "\n";
my $folder = getcwd;
my $dbh = DBI->connect("dbi:Pg:host=$folder;dbname=none", 'nobody', '', { PrintError => 0 });
print $dbh // 'no handle', " $DBI::err $DBI::state\n", $DBI::errstr =~ s/\Q$folder//r, "\n";
eval { DBI->connect('dbi:Pg:nonsense', '', '', { RaiseError => 1, PrintError => 0 }) };
print $@;
