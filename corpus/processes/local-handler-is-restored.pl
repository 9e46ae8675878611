# A localised signal handler lasts for its block, and the default then ends the process.
# features: %SIG, kill, local
$| = 1;
{
    local $SIG{USR1} = sub { print "handled $_[0]\n" };
    kill USR1 => $$;
}
my $child = fork // die $!;
kill(USR1 => $$), sleep 5, exit unless $child;
wait;
print $? & 127, ' ', $SIG{USR1} // 'default', "\n";
