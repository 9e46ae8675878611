# SQLite calls functions, aggregates and collations written in Perl, and reports their errors.
# features: DBI
# requires: DBD::SQLite
use DBI;
package Joined { sub new { bless [] } sub step { push @{ $_[0] }, $_[1] } sub finalize { join '+', @{ $_[0] } } }
my $dbh = DBI->connect('dbi:SQLite::memory:', '', '', { sqlite_allow_multiple_statements => 1 });
$dbh->do("create table words (w); insert into words values ('pear'), ('fig'), ('banana')");
$dbh->sqlite_create_function(flip => 1, sub { scalar reverse shift });
$dbh->sqlite_create_function(refuse => 0, sub { die "refused\n" });
$dbh->sqlite_create_aggregate(joined => 1, 'Joined');
$dbh->sqlite_create_collation(by_length => sub { length $_[0] <=> length $_[1] });
print "@{ $dbh->selectcol_arrayref($_) // [] }\n" for 'select flip(w) from words order by w collate by_length',
    'select joined(w) from words', "select w from words where w regexp 'a.\$' order by w collate perl", 'select refuse()';
