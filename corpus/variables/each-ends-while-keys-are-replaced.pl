# A loop over each ends even if it deletes every key and stores it again.
my %options = (File => 'queue');
{
    no warnings;
    my $turns = 0;
    while (my ($key, $value) = each %options) {
        delete $options{$key};
        $options{ lc $key } = $value;
        die "endless\n" if ++$turns > 1000;
    }
}
print %options, "\n";
