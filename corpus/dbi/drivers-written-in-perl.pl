# A driver that is written in Perl runs on the same dispatcher, with callbacks and batches.
# features: DBI
# requires: DBD::SQLite
use DBI;
my $sponge = DBI->connect('dbi:Sponge:', '', '', { RaiseError => 1 });
my $sth = $sponge->prepare('rows', { rows => [[1, 'a'], [2, undef]], NAME => [qw(id letter)] });
$sth->dump_results;
my $dbh = DBI->connect('dbi:SQLite::memory:', '', '', { PrintError => 0, Callbacks => { prepare => sub { print "$_: $_[1]\n"; return } } });
$dbh->do('create table t (a unique)');
$dbh->prepare('insert into t values (?)')->execute_array({ ArrayTupleStatus => \my @outcomes }, [1, 1, 2]);
print join(' | ', map { ref ? "@$_" : $_ } @outcomes), "\n", DBI::neat_list([1, '1', undef, "a\0"]), "\n";
