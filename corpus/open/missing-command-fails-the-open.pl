# A piped open fails if the command cannot be started, unless a shell was started for it.
# features: "cmd |", "| cmd", $!, $?
print open(my $in, 'no-such-program |') ? "started\n" : "$!\n";
print open(my $out, '| no-such-program') ? "started\n" : "$!\n";
print open($in, 'no-such-program 2>/dev/null |') ? "started\n" : "$!\n";
close $in;
print $? >> 8, "\n";
