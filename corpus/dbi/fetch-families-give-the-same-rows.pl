# Each fetch and select method gives the rows in its own shape.
# features: DBI
# requires: DBD::SQLite
use DBI;
use Data::Dumper;
($Data::Dumper::Sortkeys, $Data::Dumper::Indent, $Data::Dumper::Terse) = (1, 0, 1);
sub show { print join(' ', map { Dumper $_ } @_), "\n" }
my $dbh = DBI->connect('dbi:SQLite:dbname=:memory:', '', '', { RaiseError => 1 });
show $dbh->do('create table pets (id integer primary key, Name text, weight real)');
my $insert = $dbh->prepare('insert into pets (Name, weight) values (?, ?)');
show $insert->execute(@$_), $dbh->last_insert_id for ['Rex', 12.5], ["O'Malley", undef], ['Bo', 0.25];
my $sql = 'select * from pets where id > ? order by id';
my $sth = $dbh->prepare($sql);
show $sth->execute(0), @$sth{qw(NAME NAME_lc NAME_uc_hash NUM_OF_FIELDS NUM_OF_PARAMS Active Statement ParamValues TYPE)};
show $sth->fetchrow_array;
show $sth->fetchrow_hashref('NAME_uc');
show $sth->fetchrow_arrayref;
show $sth->fetch, $sth->rows, $sth->{Active};
show $dbh->$_($sql, undef, 1) for qw(selectrow_array selectrow_arrayref selectrow_hashref selectall_arrayref selectall_array selectcol_arrayref);
show $dbh->selectall_arrayref($sql, { Slice => {} }, 2), $dbh->selectall_hashref($sql, 'Name', undef, 2);
show scalar($dbh->selectrow_array($sql, undef, 0)), [$dbh->selectrow_array($sql, undef, 9)];
