# Preparing, executing, and each way of fetching.
use strict;
use warnings;
use DBI;
use Data::Dumper;
($Data::Dumper::Sortkeys, $Data::Dumper::Indent, $Data::Dumper::Terse) = (1, 0, 1);
sub show { print join(' ', map { Dumper $_ } @_), "\n" }

my $dbh = DBI->connect('dbi:Pg:dbname=postgres', 'tester', '', { RaiseError => 1 });
show @$dbh{qw(Name Username AutoCommit pg_db pg_user pg_server_version pg_utf8_flag)}, $dbh->ping;
show(DBI->data_sources('Pg'), grep { $_ eq 'Pg' } DBI->available_drivers);
show $dbh->do('create temporary table pets (id serial primary key, name varchar(20), weight numeric)');
my $insert = $dbh->prepare('insert into pets (name, weight) values (?, ?)');
show $insert->execute(@$_), $insert->rows, $dbh->last_insert_id(undef, undef, 'pets', undef)
    for ['Rex', 12.5], ["O'Malley; --", undef], ["Bj\x{f6}rk \x{263a}", 1];

my $sql = 'select * from pets where id > ? order by id';
my $sth = $dbh->prepare($sql);
show $sth->execute(0), @$sth{qw(NAME NAME_uc TYPE pg_type NUM_OF_FIELDS NUM_OF_PARAMS Active ParamValues)};
show $sth->fetchrow_array;
show $sth->fetchrow_hashref;
show $sth->fetchrow_arrayref;
show $sth->fetch, $sth->rows, $sth->{Active};
show $sth->execute(9), $sth->fetchall_arrayref;
$sth->bind_columns(\my ($id, $name, $weight));
show $sth->execute(1), !!$sth->fetch, $id, $name, $weight, $sth->finish;
show $dbh->$_($sql, undef, 1)
    for qw(selectrow_array selectrow_arrayref selectrow_hashref selectall_arrayref selectcol_arrayref);
show $dbh->selectall_hashref($sql, 'id', undef, 2), $dbh->selectall_arrayref($sql, { Slice => {} }, 2);
show $dbh->do('update pets set weight = ? where id < ?', undef, 2, 3), $dbh->do('delete from pets where false');
show $dbh->disconnect, $dbh->ping;
