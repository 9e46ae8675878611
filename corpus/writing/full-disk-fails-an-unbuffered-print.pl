# With $| set, print itself reports a full disk.
# features: print, $|, syswrite, $!
open my $full, '>', '/dev/full' or die $!;
select((select($full), $| = 1)[0]);
print $full 'x' or print "print: $!\n";
syswrite $full, 'x' or print "syswrite: $!\n";
close $full or print "close: $!\n";
