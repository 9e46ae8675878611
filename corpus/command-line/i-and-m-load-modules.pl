# `-I` finds a module, which `-M` and `-m` load with or without imports.
# features: switch:-I, switch:-M

mkdir 'lib';
open my $fh, '>', 'lib/Probe.pm' or die $!;
print $fh 'package Probe; sub import { print "import(@_)\n" } sub unimport { print "unimport\n" } 1';
close $fh;
system $^X, '-Ilib', $_, '-e', 'print "$INC[0]\n"' for '-MProbe', '-mProbe', '-MProbe=a,b', '-MProbe qw(c)', '-M-Probe';
