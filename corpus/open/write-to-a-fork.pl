# open "|-" forks a child whose standard input is the handle.
# features: "|-", fork, exit, $?
my $child = open my $out, '|-';
die $! unless defined $child;
if (!$child) {
    print "child got $_" while <STDIN>;
    exit 2;
}
print $out "$_\n" for 1, 2;
close $out;
print $? >> 8, "\n";
