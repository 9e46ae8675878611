# exec flushes output, but runs neither END blocks nor destructors.
# features: exec, END
END { print "end\n" }
sub Thing::DESTROY { print "destroyed\n" }
my $thing = bless [], 'Thing';
print "before\n";
exec 'echo', 'after';
