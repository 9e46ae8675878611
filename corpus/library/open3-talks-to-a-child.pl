# open3 connects all three streams of a child, and reports one that cannot be started.
# features: pipe, waitpid, $?
# requires: IPC::Open3
use IPC::Open3;
use Symbol 'gensym';
my $child = open3(my $to, my $from, my $errors = gensym, 'sh', '-c', 'tr a-z A-Z; echo oops >&2; exit 3');
print $to "shout\n";
close $to;
print <$from>, <$errors>;
waitpid $child, 0;
print $? >> 8, "\n";
eval { open3(my $in, my $out, undef, './no-such-program') };
print $@;
