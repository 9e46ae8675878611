# chown with -1 or one's own ids succeeds for anyone, and counts the files.
# features: chown, stat
open my $file, '>', 'data' or die $!;
print chown(-1, -1, 'data', 'missing'), chown($>, -1, $file), ' ', (stat 'data')[4] == $> ? 'mine' : 'not mine', "\n";
