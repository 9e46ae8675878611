# A CHLD handler runs when a child ends, and can collect its status.
# features: %SIG, waitpid, sleep, fork
my $status;
$SIG{CHLD} = sub { waitpid -1, 0; $status = $? >> 8 };
fork or exit 7;
select undef, undef, undef, 0.01 until defined $status;
print "$status\n";
