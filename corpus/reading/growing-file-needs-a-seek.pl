# After the end of a file, new lines are seen once seek has cleared the condition.
# features: eof, seek, readline, $|
open my $out, '>', 'log' or die $!;
select((select($out), $| = 1)[0]);
open my $in, '<', 'log' or die $!;
print scalar(<$in>) // "nothing yet\n";
print $out "news\n";
seek $in, 0, 1;
print scalar <$in>;
