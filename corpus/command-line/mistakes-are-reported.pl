# A bad switch or a missing program is an error.
# features: switch:-e, switch:-M

for my $word ('-Z', '-e', '-M', 'missing.pl') {
    system $^X, $word;
    print $? ? "failed\n" : "ran\n";
}
