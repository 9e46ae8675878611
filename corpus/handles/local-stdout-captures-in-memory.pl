# A localised STDOUT can be an in-memory file, which children do not see.
# features: local *STDOUT, in-memory files, system
$| = 1;
my $captured;
{
    local *STDOUT;
    open STDOUT, '>', \$captured or die $!;
    print 'mine';
    system 'echo child';
}
print "[$captured]\n";
