# What is reported when something fails, and what is kept.
use strict;
use warnings;
use DBI;
use Data::Dumper;
($Data::Dumper::Sortkeys, $Data::Dumper::Indent, $Data::Dumper::Terse) = (1, 0, 1);
sub show { print join(' ', map { Dumper $_ } @_), "\n" }

show scalar DBI->connect('dbi:Pg:dbname=missing', 'tester', '', { PrintError => 0 }), $DBI::err, $DBI::errstr, $DBI::state;
my $dbh = DBI->connect('dbi:Pg:');
$dbh->do('create temporary table t (a int unique)');
show $dbh->do('select nothing from t'), $dbh->err, $dbh->errstr, $dbh->state;
$dbh->do('drop table if exists missing');
my $insert = $dbh->prepare('insert into t values (?)');
show $insert->execute(@$_), $insert->err, $insert->state for [], [1, 2], ['x'], [1], [1];
show $insert->fetchrow_arrayref, $insert->errstr;

@$dbh{qw(RaiseError PrintError ShowErrorStatement)} = (1, 0, 1);
eval { $dbh->prepare('insert into t values (?)')->execute(1) };
print $@;
eval { $dbh->prepare('select ?, $1') };
print $@ =~ s/ at .*//sr, "\n";

sub contents { show $_[0], $dbh->selectcol_arrayref('select a from t order by a'), $dbh->{AutoCommit} }
for my $ending (qw(rollback commit)) {
    $dbh->begin_work;
    $insert->execute(2);
    $dbh->pg_savepoint('before');
    eval { $dbh->do('insert into t values (1)') } or $dbh->pg_rollback_to('before');
    contents 'during';
    show $dbh->$ending;
    contents 'after';
}
$dbh->commit;
$dbh->{AutoCommit} = 0;
$dbh->do('delete from t');
$dbh->{AutoCommit} = 1;
contents 'switched';
DBI->connect('dbi:Pg:dbname=postgres', '', '', { AutoCommit => 0 })->do('select 1');
$dbh->disconnect;
eval { $dbh->do('select 1') };
print $@;
