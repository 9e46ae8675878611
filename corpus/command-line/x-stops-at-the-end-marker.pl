# -x takes switches from the #! line that it finds, numbers lines from there, and can change directory.
# features: switch:-x, switches on the #! line, DATA
mkdir 'inner';
open my $out, '>', 'mail' or die $!;
print $out "Dear reader,\n#!/bin/perl -l\nprint __LINE__, -e 'mail' ? ' here' : ' moved'; print <DATA>;\n__END__\nRegards";
close $out;
system $^X, $_, 'mail' for '-x', '-xinner';
