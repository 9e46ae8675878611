# An exit status wraps at 256, and an END block can change it.
# features: exit, $?, END
for my $code ('exit', 'exit 256', 'exit -1', 'exit 3.9', 'END { $? += 1 } exit 4', 'eval { exit 2 }; exit 9') {
    system $^X, '-e', $code;
    print $? >> 8, ' ';
}
print "\n";
