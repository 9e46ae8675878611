# Work is kept by commit and undone by rollback, by a lost handle, and never by AutoCommit.
# features: DBI
# requires: DBD::SQLite
use DBI;
sub open_store { DBI->connect('dbi:SQLite:store.db', '', '', { RaiseError => 1, @_ }) }
my $dbh = open_store();
sub items { print "$_[0]: @{ $dbh->selectcol_arrayref('select a from t') } [$dbh->{AutoCommit}]\n" }
$dbh->do('create table t (a)');
for my $ending (qw(commit rollback)) {
    $dbh->begin_work;
    $dbh->do('insert into t values (?)', undef, $ending);
    items 'during';
    $dbh->$ending;
    items 'after';
}
$dbh->commit;
$dbh->do($_), items $_ for 'begin', 'delete from t', 'rollback';
open_store(AutoCommit => 0)->do("insert into t values ('lost')");
items 'finally';
$dbh->disconnect;
eval { $dbh->do('select 1') };
print $@, unlink('store.db'), "\n";
