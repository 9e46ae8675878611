# In a continue block, last leaves the loop, next runs the block again and redo runs the body again.
no warnings 'exiting';
my ($turns, $again, $redone) = (0, 0, 0);
while (1) { print 'body ' } continue { last }
for my $item (1, 2) { print "item$item " } continue { last }
{ print 'bare ' } continue { last; print 'never ' }
while ($turns++ < 2) { print 'while ' } continue { print 'continue '; next unless $again++ }
for my $item (1) { print "first$item " } continue { redo unless $redone++ }

sub leave { last OUTER }
sub repeat { redo }
OUTER: for my $outer (1, 2) {
    for my $inner (1, 2) { print "$outer.$inner " } continue { repeat() if $redone++ < 3; leave() }
}

# In a loop's header they mean that loop too.
for my $outer (1, 2) {
    my @queue = (7, 8);
    while (my $next = shift(@queue) // last) { print "$outer:$next " } continue { print "($next) " }
    for (my $at = 0; ; $at++ < 1 or last) { print "at$at " }
}
print "\n";
