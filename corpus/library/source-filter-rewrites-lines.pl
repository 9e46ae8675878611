# A filter changes the lines after it until it is removed, and leaves DATA alone.
# features: source filters, DATA
# requires: Filter::Util::Call
BEGIN {
    package Shout;
    use Filter::Util::Call;
    $INC{'Shout.pm'} = 1;
    sub import { filter_add(sub { my $status = filter_read(); s/quiet/LOUD/; $status }) }
    sub unimport { filter_del() }
}
use Shout;
print "quiet at line ", __LINE__, "\n";
no Shout;
print "quiet again\n";
use Shout;
print "quiet: ", <DATA>;
__DATA__
quiet data
