# `-x` starts at the `#!perl` line, and obeys its switches.
# features: switch:-x, switches on the #! line

open my $fh, '>', 'mail' or die $!;
print $fh "Dear reader,\n#!/usr/bin/perl -l\nprint __LINE__; print <DATA>;\n__END__\nYours";
close $fh;
system $^X, '-x', 'mail';
