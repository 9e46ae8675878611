# _ answers from the last stat, even after the file has gone.
# features: handles and _, stat, -f, -s, -e
open my $out, '>', 'data' or die $!;
syswrite $out, 'abc';
stat 'data';
unlink 'data';
print join(' ', -f _, -s _, (stat _)[7], -e 'data' // 'gone', -f _ // 'forgotten'), "\n";
