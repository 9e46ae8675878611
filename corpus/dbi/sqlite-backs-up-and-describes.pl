# A database is copied to a file and back, its handle is cloned, and its columns are described.
# features: DBI
# requires: DBD::SQLite
use DBI;
my ($first, $second) = map { DBI->connect('dbi:SQLite::memory:', '', '', { PrintError => 0 }) } 1, 2;
$first->do('create table t (id integer primary key, name text not null collate nocase, note)');
$first->do(q{insert into t values (1, 'one', 'last')});
print $first->sqlite_backup_to_file('copy.db'), $second->sqlite_backup_from_file('copy.db'), "\n";
unlink 'copy.db';
my $sth = $second->prepare('select name, note from t');
$sth->execute;
print "@{ $sth->{NULLABLE} } ", scalar $sth->fetchrow_array, "\n";
$sth->finish;
for my $column ('name', 'missing') {
    my $facts = $second->sqlite_table_column_metadata('main', 't', $column);
    print join(' ', map {"$_=$facts->{$_}"} sort keys %$facts), "\n";
}
print $first->sqlite_limit(0, 5000), ' ', $first->sqlite_limit(0), ' ', $first->sqlite_txn_state, "\n";
print $first->clone->{PrintError} ? "prints errors\n" : "is quiet\n";
