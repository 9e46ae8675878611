# stat lists thirteen fields, nothing for a missing file, and a truth in scalar context.
# features: stat, link, umask
umask 022;
open my $out, '>', 'data' or die $!;
syswrite $out, 'x' x 10;
link 'data', 'twin';
my @status = stat 'data';
printf "%d %o %d %d %s\n", scalar @status, @status[2, 3, 7], $status[1] == (stat 'twin')[1] ? 'one inode' : 'two';
print scalar(() = stat 'missing'), ' ', scalar(stat $out), "\n";
