# Handles count their children, inherit attributes, cache statements and refuse unknown attributes.
# features: DBI
# requires: DBD::SQLite
use DBI;
$SIG{__WARN__} = sub { print $_[0] =~ s/0x\w+/ADDRESS/gr };
print join(' ', grep { /^(SQLite|ExampleP)$/ } DBI->available_drivers), "\n";
print DBI->connect('dbi:SQLite:missing/folder.db') // "no handle: $DBI::errstr", "\n";
my $dbh = DBI->connect('dbi:SQLite::memory:', '', '', { FetchHashKeyName => 'NAME_lc', private_note => 'kept' });
my $sth = $dbh->prepare_cached('select 1 as One union select 2');
$sth->execute;
print join(' ', ref $sth, @$dbh{qw(Kids ActiveKids Type Name private_note)}, $dbh->{Driver}{Name}, $sth->{PrintError}, %{ $sth->fetchrow_hashref }), "\n";
print $dbh->prepare_cached($sth->{Statement}) == $sth ? "cached\n" : "new\n";
$dbh->{Nonsense} = 1;
eval { $dbh->{Nonsense} // die "undefined\n" } or warn $@;
$dbh->do('create table t (a integer primary key)');
print join(' ', $dbh->tables(undef, 'main', 't'), $dbh->primary_key(undef, undef, 't'), $dbh->ping), "\n";
$sth->execute;
$dbh->disconnect;
print $dbh->ping, "\n";
