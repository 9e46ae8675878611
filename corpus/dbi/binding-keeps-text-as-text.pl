# Bound values never become SQL, keep their bytes, and take the type that is asked for.
# features: DBI
# requires: DBD::SQLite
use DBI ':sql_types';
my $dbh = DBI->connect('dbi:SQLite::memory:', '', '', { RaiseError => 1 });
my $sth = $dbh->prepare('select typeof(:value), :value, length(:value)');
$sth->bind_columns(\my ($type, $value, $length));
for (["'; drop table t; --"], [42], [42, SQL_INTEGER], [2, SQL_DOUBLE], ["a\0\xff", SQL_BLOB], [undef], ['9223372036854775807', SQL_BIGINT]) {
    $sth->bind_param(':value', @$_);
    $sth->execute;
    printf "%s %s %s\n", $type, map { defined ? s/([^ -~])/sprintf '<%x>', ord $1/ger : 'undef' } $value, $length while $sth->fetch;
}
for my $unicode (0, 1) {
    $dbh->{sqlite_unicode} = $unicode;
    printf "%vx\n", $dbh->selectrow_array('select ?', undef, "\x{263a}");
}
print join(' ', $dbh->quote("it's"), $dbh->quote(undef), $dbh->quote_identifier('a"b')), "\n";
