# A failure sets err and errstr, and PrintError, RaiseError and HandleError decide what else happens.
# features: DBI, die, warn
# requires: DBD::SQLite
use DBI;
my $dbh = DBI->connect('dbi:SQLite:dbname=:memory:');
$dbh->do('create table t (a unique)');
print $dbh->prepare('selec') // 'undef', " $DBI::err $DBI::errstr $DBI::state\n";
my $insert = $dbh->prepare('insert into t values (?)');
print defined $dbh->err ? "still set\n" : "cleared\n";
$insert->execute(1, 2);
@$dbh{qw(RaiseError PrintError ShowErrorStatement)} = (1, 0, 1);
$insert = $dbh->prepare('insert into t values (?)');
eval { $insert->execute('x') for 1, 2 };
print $@, $dbh->errstr, "\n";
eval { $dbh->$_('select * from missing') }, print $@ for qw(do selectall_arrayref selectrow_array);
$dbh->{HandleError} = sub { print "handled: $_[0]\n"; $_[2] = 'fallback'; 1 };
print $dbh->do('drop table missing'), "\n";
$dbh->set_err(0, 'just a warning');
eval { $dbh->prepare };
print $@;
