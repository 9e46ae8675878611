# Read-only arrays and hashes, Storable's hooks and headers, and Data::Dumper's globs.
# requires: Storable, Hash::Util, Data::Dumper, Time::Piece, Tie::Hash
use Data::Dumper;
use Hash::Util 'lock_keys';
use Storable qw(dclone nfreeze thaw);
use Tie::Hash;
use Time::Piece;

sub attempt(&) { print eval { $_[0]->() } // $@ =~ s/ at .*//sr, "\n" }

my @fixed = (1, 2);
Internals::SvREADONLY(@fixed, 1);
Internals::SvREADONLY($fixed[1], 1);
attempt { $fixed[$_] = 5 } for 0 .. 2;
lock_keys(my %locked);
attempt { bless \%locked };
attempt { undef %locked };

sub Hooked::STORABLE_freeze { print "cloning: $_[1]\n"; ('state', [1]) }
sub Hooked::STORABLE_thaw { }
tie my %tied, 'Tie::StdHash';
$tied{key} = 'value';
my $object = bless \%tied, 'Hooked';
print unpack('H*', nfreeze $_), "\n" for $object, \undef, [ \!0, \!1 ];
print ref tied %{ dclone $object }, "\n";
print dclone(\undef) == \undef ? "same undef\n" : "another undef\n";

sub Attached::STORABLE_freeze { 'state' }
sub Attached::STORABLE_attach { bless [], 'Stranger' }
attempt { dclone bless [], 'Attached' };
attempt { thaw "\4\13\01012345678\4\4\10\10\5" };

our @named = (1, [2]);
$Data::Dumper::Purity = 1;
print Dumper([ \*named, \*{'1st'} ]);

attempt { Time::Piece->strptime(@$_)->datetime }
    for [ 'Sat 03 Feb 2001', '%x' ], [ '24', '%H' ], [ '2001 GMT', '%Y %Z' ], [ '2001 EST', '%Y %Z' ], [ '2001 +01', '%Y %z' ];
