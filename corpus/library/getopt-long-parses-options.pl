# Getopt::Long takes values, lists, hashes, negations, bundles and abbreviations, and reports mistakes.
# features: Getopt::Long, @ARGV
# requires: Getopt::Long
# args: -vv --no-colour --size=12 --inc a --inc b --define k=v file --size x --unknown -- --rest
use Getopt::Long qw(:config bundling);
my $succeeded = GetOptions('v+' => \my $verbose, 'colour!' => \my $colour, 'size=i' => \my $size, 'include=s' => \my @includes, 'define=s' => \my %defined);
print join(' ', $succeeded ? 'ok' : 'failed', $verbose, $colour, $size, @includes, %defined, '|', @ARGV), "\n";
