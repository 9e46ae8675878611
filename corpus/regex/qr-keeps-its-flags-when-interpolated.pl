# An interpolated pattern is a group with its own flags.
# features: qr//, /i
my ($loose, $choice) = (qr/b/i, qr/x|y/);
print join(' ', map { $_ ? 'yes' : 'no' } map { scalar $_->() }
    sub { 'aB' =~ /a$loose/ }, sub { 'AB' =~ /a$loose/ }, sub { 'aX' =~ /a$choice/i }, sub { 'axy' =~ /^a$choice+$/ }), "\n";
