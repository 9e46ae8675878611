# A child's parent is the process that forked it, and it can lead its own group.
# features: fork, wait
my $parent = $$;
if (!fork) {
    print getppid == $parent && $$ != $parent ? "related\n" : "strangers\n";
    setpgrp;
    print getpgrp == $$ ? "leader\n" : "follower\n";
    exit;
}
wait;
