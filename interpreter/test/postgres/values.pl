# Types, quoting and the three kinds of placeholder.
use strict;
use warnings;
use DBI;
use Data::Dumper;
($Data::Dumper::Sortkeys, $Data::Dumper::Indent, $Data::Dumper::Terse) = (1, 0, 1);
sub show { print join(' ', map { Dumper $_ } @_), "\n" }
use DBD::Pg ':pg_types';

my $dbh = DBI->connect('dbi:Pg:', undef, undef, { RaiseError => 1 });
show $dbh->selectrow_array(q{select true, false, 7::int8, 1.5::float8, 1.50, null, 'ab'::char(4), date '2024-02-29'});
show $dbh->selectrow_array(q{select array[[1, null], [3, 4]], array['a b', 'q"\', 'NULL', ''], '{}'::int[], array[true]});
show $dbh->selectrow_array('select ?::text[], ?::int[]', undef, ['x,y', 'b"\\', undef], [[1], [2]]);
show $dbh->selectrow_array(q{select $2::int, $1::text, $2::int + 1, '$3 ?', $q$ ? $q$ -- ?}, undef, 'a', 5);

my $sth = $dbh->prepare('select :bytes, length(:bytes), :number + 1');
$sth->bind_param(':bytes', "\0\xff\\'", { pg_type => PG_BYTEA });
$sth->bind_param(':number', 41, DBI::SQL_INTEGER);
$sth->execute;
show map { unpack 'H*', $_ } $sth->fetchrow_array;
$sth->finish;

show map { $dbh->quote($_) } "it's", 'back\\slash', undef, 12, [1, 'a'];
show $dbh->quote("\0a\\", { pg_type => PG_BYTEA }), $dbh->quote(12, DBI::SQL_INTEGER), $dbh->quote_identifier('a"b');
$dbh->do('set application_name = ?', undef, "o'clock");
show $dbh->selectrow_array('show application_name');

$dbh->do('create temporary table lines (n int, word text)');
$dbh->do('copy lines from stdin');
show $dbh->pg_putcopydata("1\tone\n2\ttwo\n"), $dbh->pg_putcopyend;
$dbh->do('copy lines to stdout');
my $line;
show $line while $dbh->pg_getcopydata($line) >= 0;
